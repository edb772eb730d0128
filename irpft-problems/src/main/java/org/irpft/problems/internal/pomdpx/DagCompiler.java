package org.irpft.problems.internal.pomdpx;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.irpft.problems.internal.modelfile.FileText;

/** Reads a decision diagram (DD), and compiles it to a diagram that tests only parents. A template stays one shared node. */
final class DagCompiler {
    /** A template that has been read, and how many levels it has. */
    private record Template(Dag dag, int height) {}

    private final DiagramBuilder builder;
    private final Map<String, Element> declaredTemplates = new HashMap<>();
    private final Map<String, Template> templates = new HashMap<>();
    private final Set<String> begunTemplates = new HashSet<>();
    private final Map<Integer, Dag> persistent = new HashMap<>();

    /** The element that each part was read from, so that a wrong sum is reported near its cause. */
    private final IdentityHashMap<Dag, Element> origins = new IdentityHashMap<>();

    private final IdentityHashMap<Dag, Diagram> compiled = new IdentityHashMap<>();
    private int deepest;

    private DagCompiler(DiagramBuilder builder) {
        this.builder = builder;
    }

    static Diagram compile(Element parameter, DiagramBuilder builder) {
        DagCompiler compiler = new DagCompiler(builder);
        for (Element child : parameter.only("DAG", "SubDAGTemplate")) {
            if (child.is("SubDAGTemplate") && compiler.declaredTemplates.put(child.attribute("id"), child) != null) {
                throw child.error("two templates have the id " + FileText.quote(child.attribute("id")));
            }
        }
        Element root = parameter.child("DAG");
        return compiler.compile(compiler.readContent(root, 0), root);
    }

    /** Reads the one child of a DAG, an Edge or a template. What is not stated is 0. */
    private Dag readContent(Element holder, int depth) {
        reach(depth, holder);
        holder.only("Node", "SubDAG", "Terminal");
        return holder.optionalChild("Node", "SubDAG", "Terminal")
                .map(content -> {
                    Dag dag = content.is("Node")
                            ? readNode(content, depth)
                            : content.is("SubDAG")
                                    ? readShorthand(content, depth)
                                    : Dag.constant(content.number(builder.isProbability()));
                    origins.putIfAbsent(dag, content);
                    return dag;
                })
                .orElse(Dag.ZERO);
    }

    private void reach(int depth, Element place) {
        deepest = Math.max(deepest, depth);
        if (depth > XmlReader.MAX_DEPTH / 2) {
            throw place.error("with its templates the diagram is deeper than the limit of " + XmlReader.MAX_DEPTH / 2
                    + " levels");
        }
    }

    private Dag readNode(Element node, int depth) {
        int variable = variableOf(node, 0, "<Var> or <Parent>");
        Slot slot = builder.slots.get(variable);
        builder.addNode(slot.size());
        Dag[] children = new Dag[slot.size()];
        Arrays.fill(children, Dag.ZERO);
        BitSet given = new BitSet();
        for (Element edge : node.only("Edge")) {
            int value = slot.valueOf(edge.attribute("val"), edge);
            if (given.get(value)) {
                throw edge.error("the node of " + slot.name() + " has two edges for "
                        + slot.variable().value(value));
            }
            given.set(value);
            children[value] = readContent(edge, depth + 1);
        }
        return Dag.branch(variable, children);
    }

    private int variableOf(Element element, int first, String lists) {
        String name = element.attribute("var");
        for (int variable = first; variable < builder.slots.size(); variable++) {
            if (builder.slots.get(variable).name().equals(name)) {
                return variable;
            }
        }
        throw element.error(FileText.quote(name) + " is not in the " + lists + " of this function");
    }

    private Dag readShorthand(Element shorthand, int depth) {
        shorthand.only();
        String type = shorthand.attribute("type").toLowerCase(Locale.ROOT);
        if (type.equals("template")) {
            return readTemplate(shorthand, depth);
        }
        if (!Set.of("deterministic", "persistent", "uniform").contains(type)) {
            throw shorthand.error("the type of <SubDAG> must be deterministic, persistent, uniform or template, but is "
                    + FileText.quote(type));
        }
        if (!builder.isProbability()) {
            throw shorthand.error("a <SubDAG> of the type " + type + " is for probabilities, not for rewards");
        }
        int variable = variableOf(shorthand, builder.parentCount, "<Var>");
        Slot slot = builder.slots.get(variable);
        return switch (type) {
            case "deterministic" -> Dag.indicator(variable, slot.valueOf(shorthand.attribute("val"), shorthand));
            case "uniform" -> Dag.constant(1.0 / slot.size());
            default -> persistent.computeIfAbsent(variable, unused -> persistence(variable, shorthand));
        };
    }

    private Dag persistence(int variable, Element shorthand) {
        Slot slot = builder.slots.get(variable);
        for (int parent = 0; parent < builder.parentCount; parent++) {
            if (builder.slots.get(parent).variable().equals(slot.variable())) {
                builder.addNode(slot.size());
                Dag[] children = new Dag[slot.size()];
                Arrays.setAll(children, value -> Dag.indicator(variable, value));
                return Dag.branch(parent, children);
            }
        }
        throw shorthand.error(
                slot.name() + " can be persistent only in a transition that has its previous value in <Parent>");
    }

    private Dag readTemplate(Element reference, int depth) {
        String id = reference.attribute("idref");
        Template template = templates.get(id);
        if (template == null) {
            Element declared = declaredTemplates.get(id);
            if (declared == null) {
                throw reference.error("this <Parameter> has no <SubDAGTemplate> with the id " + FileText.quote(id));
            }
            if (!begunTemplates.add(id)) {
                throw reference.error("the template " + FileText.quote(id) + " contains itself");
            }
            int deepestOutside = deepest;
            deepest = depth;
            template = new Template(readContent(declared, depth + 1), deepest - depth);
            deepest = Math.max(deepest, deepestOutside);
            templates.put(id, template);
        }
        reach(depth + template.height(), reference);
        return template.dag();
    }

    private Diagram compile(Dag dag, Element enclosing) {
        Diagram diagram = compiled.get(dag);
        if (diagram == null) {
            Element origin = origins.getOrDefault(dag, enclosing);
            if ((dag.variables & builder.parentMask()) == 0) {
                write(dag, builder.parentCount, 0);
                diagram = builder.finishRow(origin);
            } else {
                int parent = dag.firstOf(builder.parentMask());
                diagram = builder.branch(parent, value -> compile(dag.given(parent, value, builder), origin));
            }
            compiled.put(dag, diagram);
        }
        return diagram;
    }

    /** Writes the numbers of a diagram for all values of the outcome variables from this variable on. */
    private void write(Dag dag, int variable, int outcome) {
        if (dag.variables == 0 && (dag.number == 0 || variable == builder.slots.size())) {
            builder.write(outcome, dag.number);
            return;
        }
        Slot slot = builder.slots.get(variable);
        boolean isCertain = dag.variable == variable && dag.onlyValue >= 0;
        for (int value = isCertain ? dag.onlyValue : 0;
                value < (isCertain ? dag.onlyValue + 1 : slot.size());
                value++) {
            write(dag.given(variable, value, builder), variable + 1, outcome + value * slot.stride());
        }
    }
}
