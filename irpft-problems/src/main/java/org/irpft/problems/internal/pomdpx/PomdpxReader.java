package org.irpft.problems.internal.pomdpx;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.irpft.api.ModelException;
import org.irpft.api.spi.InputFile;
import org.irpft.problems.internal.modelfile.Distribution;
import org.irpft.problems.internal.modelfile.FileModel;
import org.irpft.problems.internal.modelfile.FileText;
import org.irpft.problems.internal.pomdpx.Slot.Role;

/** Reads the blocks of a POMDPX file into a factored model. */
public final class PomdpxReader {
    private final Element root;
    private final Declarations variables;
    private final Budget budget = new Budget();

    private PomdpxReader(Element root) {
        this.root = root;
        root.only(
                "Description",
                "Discount",
                "Variable",
                "InitialStateBelief",
                "StateTransitionFunction",
                "ObsFunction",
                "RewardFunction");
        variables = new Declarations(root.child("Variable"));
    }

    /** Reads a file, or throws an {@link IllegalArgumentException} that names the file, the line and the cause. */
    public static FileModel read(InputFile file) {
        return new PomdpxReader(XmlReader.read(file)).model();
    }

    private FileModel model() {
        double discount = root.child("Discount").number(false);
        if (discount < 0 || discount > 1) {
            throw root.child("Discount").error("the discount must be from 0 to 1, but is " + discount);
        }
        return new FactoredModel(
                discount,
                variables,
                initialBelief(),
                network("StateTransitionFunction", Role.CURRENT, EnumSet.of(Role.ACTION, Role.PREVIOUS, Role.CURRENT)),
                network("ObsFunction", Role.OBSERVATION, EnumSet.of(Role.ACTION, Role.CURRENT, Role.OBSERVATION)),
                FactoredModel.Rewards.of(root.child("RewardFunction").only("Func").stream()
                        .map(this::rewardTerm)
                        .toList()));
    }

    /** A file whose state variables are all fully observed may omit the initial belief, which is then uniform. */
    private InitialBelief initialBelief() {
        List<Slot> states = variables.slots(Role.PREVIOUS);
        List<Slot> visible = states.subList(0, variables.visible.variables().size());
        Optional<Element> block = root.optionalChild("InitialStateBelief");
        Network network = block.isEmpty() && visible.size() == states.size()
                ? new Network(
                        Role.PREVIOUS,
                        states.stream().map(PomdpxReader::uniform).toList())
                : network("InitialStateBelief", Role.PREVIOUS, EnumSet.of(Role.PREVIOUS));
        try {
            return new InitialBelief(network, variables.states.size() / variables.visible.size(), Set.copyOf(visible));
        } catch (ModelException tooMany) {
            throw block.orElse(root)
                    .error("the fully observed variables are over the limit of " + Network.MAX_OUTCOMES
                            + " possible initial values");
        }
    }

    private static Factor uniform(Slot slot) {
        return new Factor(
                List.of(slot),
                List.of(),
                Diagram.ofRow(new Distribution(
                        IntStream.range(0, slot.size())
                                .map(value -> value * slot.stride())
                                .toArray(),
                        IntStream.range(0, slot.size()).mapToDouble(value -> 1).toArray())));
    }

    /** Reads a block that has to define each variable of a role exactly once. */
    private Network network(String blockName, Role role, Set<Role> parentRoles) {
        if (variables.slots(role).isEmpty() && root.optionalChild(blockName).isEmpty()) {
            return new Network(role, List.of());
        }
        Element block = root.child(blockName);
        Map<Slot, Element> definitions = new HashMap<>();
        List<Factor> factors = new ArrayList<>();
        for (Element function : block.only("CondProb")) {
            Element defined = function.child("Var");
            List<Slot> outcomes = slotsIn(defined, EnumSet.of(role), block);
            if (outcomes.isEmpty()) {
                throw defined.error("<Var> needs the name of a variable");
            }
            for (Slot outcome : outcomes) {
                Element earlier = definitions.putIfAbsent(outcome, function);
                if (earlier != null) {
                    throw defined.error(outcome.name() + " already has a <CondProb> on line " + earlier.line());
                }
            }
            factors.add(factor(
                    function, namesOf(outcomes), outcomes, slotsIn(function.child("Parent"), parentRoles, block)));
        }
        List<Slot> missing = variables.slots(role).stream()
                .filter(slot -> !definitions.containsKey(slot))
                .toList();
        if (!missing.isEmpty()) {
            throw block.error("<" + blockName + "> has no <CondProb> for " + namesOf(missing));
        }
        return new Network(role, parentsFirst(factors, role, block));
    }

    private Factor rewardTerm(Element function) {
        return factor(
                function,
                variables.rewardName(function.child("Var")),
                List.of(),
                slotsIn(function.child("Parent"), EnumSet.allOf(Role.class), function));
    }

    /** Reads the list of a {@code Var} or a {@code Parent}. */
    private List<Slot> slotsIn(Element list, Set<Role> allowed, Element block) {
        List<String> names = list.words();
        List<Slot> slots = new ArrayList<>();
        for (String name : names.size() == 1 && names.get(0).equals("null") ? List.<String>of() : names) {
            Slot slot = variables.slot(name, list);
            if (!allowed.contains(slot.role())) {
                throw list.error(name + " is " + slot.role().description + ", but <" + list.name() + "> in <"
                        + block.name() + "> needs "
                        + allowed.stream().map(role -> role.description).collect(Collectors.joining(" or ")));
            }
            if (slots.contains(slot)) {
                throw list.error("<" + list.name() + "> lists " + name + " twice");
            }
            slots.add(slot);
        }
        return slots;
    }

    private Factor factor(Element function, String name, List<Slot> outcomes, List<Slot> parents) {
        function.only("Var", "Parent", "Parameter");
        if (outcomes.stream().anyMatch(parents::contains)) {
            throw function.child("Parent").error(name + " cannot be its own parent");
        }
        Element parameter = function.child("Parameter");
        parameter.onlyAttributes("type");
        DiagramBuilder builder = new DiagramBuilder(function, name, parents, outcomes, budget);
        String type = parameter
                .optionalAttribute("type")
                .orElse(parameter.optionalChild("DAG").isPresent() ? "DD" : "TBL");
        Diagram diagram = switch (type.toUpperCase(Locale.ROOT)) {
            case "TBL" -> TableCompiler.compile(parameter, builder);
            case "DD" -> DagCompiler.compile(parameter, builder);
            default ->
                throw parameter.error("the type of <Parameter> must be TBL or DD, but is " + FileText.quote(type));
        };
        return new Factor(outcomes, parents, diagram);
    }

    /** Orders the factors so that each comes after those that define its parents. */
    private static List<Factor> parentsFirst(List<Factor> factors, Role role, Element block) {
        List<Factor> waiting = new ArrayList<>(factors);
        List<Factor> ordered = new ArrayList<>();
        Set<Slot> defined = new HashSet<>();
        while (!waiting.isEmpty()) {
            Factor ready = waiting.stream()
                    .filter(factor -> factor.parents().stream()
                            .allMatch(parent -> parent.role() != role || defined.contains(parent)))
                    .findFirst()
                    .orElseThrow(() -> block.error("the parents form a cycle among "
                            + namesOf(waiting.stream()
                                    .flatMap(factor -> factor.outcomes().stream())
                                    .toList())));
            waiting.remove(ready);
            ordered.add(ready);
            defined.addAll(ready.outcomes());
        }
        return ordered;
    }

    private static String namesOf(List<Slot> slots) {
        return slots.stream().map(Slot::name).collect(Collectors.joining(" "));
    }
}
