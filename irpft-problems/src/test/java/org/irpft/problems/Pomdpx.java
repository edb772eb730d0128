package org.irpft.problems;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.irpft.api.spi.InputFile;
import org.irpft.problems.pomdpfile.PomdpFile;

/** Writes POMDPX for tests. */
final class Pomdpx {
    static final String DOOR =
            "<StateVar vnamePrev='door' vnameCurr='door2'><ValueEnum>shut open</ValueEnum></StateVar>\n";
    static final String ROOM =
            "<StateVar vnamePrev='room' vnameCurr='room2' fullyObs='true'><NumValues>2</NumValues></StateVar>\n";

    /** A robot sees its room, and may hear whether a door is open. The hidden variable is declared first. */
    static final String HALL = file(
            DOOR + ROOM + "<ActionVar vname='act'><ValueEnum>wait push</ValueEnum></ActionVar>\n"
                    + "<ObsVar vname='ear'><ValueEnum>calm wind</ValueEnum></ObsVar>\n",
            table("door", "room", "s0 - : 0.5 0.5", "s1 open : 1") + table("room", "null", "- : 0.8 0.2"),
            table("door2", "act door room2", "* - * - : identity", "push * s0 - : uniform")
                    + table("room2", "act room door", "* - * - : identity", "push * open - : 0.25 0.75"),
            table("ear", "door2", "- - : 1 0 0.1 0.9"),
            reward("act", "push : -1") + reward("room2 ear", "s1 - : 10 20"));

    private Pomdpx() {}

    static PomdpFile read(String text) {
        return new PomdpFile(InputFile.of("model.txt", text.getBytes(UTF_8)));
    }

    static String file(String variables, String start, String transitions, String sensor, String rewards) {
        return "<?xml version='1.0' encoding='ISO-8859-1'?>\n<pomdpx version='1.0'><Discount>0.9</Discount><Variable>\n"
                + variables + "<RewardVar vname='pay'/></Variable><InitialStateBelief>\n" + start
                + "</InitialStateBelief><StateTransitionFunction>\n" + transitions
                + "</StateTransitionFunction><ObsFunction>\n"
                + sensor + "</ObsFunction><RewardFunction>\n" + rewards + "</RewardFunction></pomdpx>\n";
    }

    /** Each entry is an instance, a colon and its numbers, and takes one line. */
    static String table(String variable, String parents, String... entries) {
        return function("CondProb", variable, parents, "TBL", entries("ProbTable", entries));
    }

    static String reward(String parents, String... entries) {
        return function("Func", "pay", parents, "TBL", entries("ValueTable", entries));
    }

    private static String entries(String tag, String... entries) {
        return IntStream.range(0, entries.length)
                .mapToObj(i -> "\n<Entry><Instance>" + entries[i].replace(" : ", "</Instance><" + tag + ">") + "</"
                        + tag + "></Entry>")
                .collect(Collectors.joining());
    }

    static String function(String tag, String variable, String parents, String type, String body) {
        return "<" + tag + "><Var>" + variable + "</Var><Parent>" + parents + "</Parent><Parameter type='" + type + "'>"
                + body + "</Parameter></" + tag + ">\n";
    }

    static String diagram(String variable, String parents, String root, String templates) {
        return function(
                variable.equals("pay") ? "Func" : "CondProb",
                variable,
                parents,
                "DD",
                "<DAG>" + root + "</DAG>" + templates);
    }

    /** Takes pairs of a value and what its edge leads to. A number stands for its terminal. */
    static String node(String variable, String... edges) {
        return IntStream.range(0, edges.length / 2)
                .mapToObj(i -> "<Edge val='" + edges[2 * i] + "'>"
                        + (edges[2 * i + 1].startsWith("<")
                                ? edges[2 * i + 1]
                                : "<Terminal>" + edges[2 * i + 1] + "</Terminal>")
                        + "</Edge>")
                .collect(Collectors.joining("", "<Node var='" + variable + "'>", "</Node>"));
    }

    static String template(String id, String root) {
        return "<SubDAGTemplate id='" + id + "'>" + root + "</SubDAGTemplate>";
    }

    static String use(String id) {
        return "<SubDAG type='template' idref='" + id + "'/>";
    }
}
