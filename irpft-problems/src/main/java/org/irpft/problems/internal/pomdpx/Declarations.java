package org.irpft.problems.internal.pomdpx;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.irpft.problems.internal.modelfile.FileText;
import org.irpft.problems.internal.modelfile.Space;
import org.irpft.problems.internal.modelfile.Variable;

/** The variables of a file. As in SARSOP, the fully observed state variables come first, and otherwise the file's order holds. */
final class Declarations {
    private static final int MAX_VARIABLES = 1000;

    final Space states;
    final Space visible;
    final Space actions;
    final Space observations;

    private final Map<String, Slot> slots = new LinkedHashMap<>();
    private final Set<String> rewardNames = new HashSet<>();
    private final Set<String> allNames = new HashSet<>();

    Declarations(Element block) {
        List<Element> declared = block.only("StateVar", "ActionVar", "ObsVar", "RewardVar");
        if (declared.size() > MAX_VARIABLES) {
            throw block.error("the file is over the limit of " + MAX_VARIABLES + " variables");
        }
        List<Element> stateElements = required(block, "StateVar");
        List<Element> seen =
                stateElements.stream().filter(Declarations::isFullyObserved).toList();
        List<Element> ordered = Stream.concat(
                        seen.stream(), stateElements.stream().filter(state -> !isFullyObserved(state)))
                .toList();
        states = declare(ordered, "vnamePrev", "s", Slot.Role.PREVIOUS, "states", Integer.MAX_VALUE);
        for (int place = 0; place < ordered.size(); place++) {
            addSlot(ordered.get(place), "vnameCurr", Slot.Role.CURRENT, states, place);
        }
        visible = new Space(states.variables().subList(0, seen.size()));
        actions = declare(required(block, "ActionVar"), "vname", "a", Slot.Role.ACTION, "actions", Variable.MAX_VALUES);
        observations = declare(
                named(block, "ObsVar"),
                "vname",
                "o",
                Slot.Role.OBSERVATION,
                "observations",
                Integer.MAX_VALUE / visible.size());
        named(block, "RewardVar").forEach(reward -> rewardNames.add(newName(reward, "vname")));
    }

    private static List<Element> named(Element block, String name) {
        return block.children().stream().filter(child -> child.is(name)).toList();
    }

    private static List<Element> required(Element block, String name) {
        List<Element> found = named(block, name);
        if (found.isEmpty()) {
            throw block.error("<Variable> needs at least one <" + name + ">");
        }
        return found;
    }

    private static boolean isFullyObserved(Element state) {
        state.onlyAttributes("vnamePrev", "vnameCurr", "fullyObs");
        String written = state.optionalAttribute("fullyObs").orElse("false");
        return switch (written.toLowerCase(Locale.ROOT)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw state.error("fullyObs must be true or false, but is " + FileText.quote(written));
        };
    }

    private Space declare(
            List<Element> elements, String attribute, String prefix, Slot.Role role, String members, int limit) {
        List<Variable> variables = new ArrayList<>();
        long size = 1;
        for (Element element : elements) {
            Variable variable = variableOf(element, element.attribute(attribute), prefix);
            variables.add(variable);
            size *= variable.size();
            if (size > limit) {
                throw element.error("with the variable " + variable.name() + " the model is over the limit of " + limit
                        + " " + members);
            }
        }
        Space space = new Space(variables);
        for (int place = 0; place < elements.size(); place++) {
            addSlot(elements.get(place), attribute, role, space, place);
        }
        return space;
    }

    private static Variable variableOf(Element element, String name, String prefix) {
        element.only("ValueEnum", "NumValues");
        Element values = element.child("ValueEnum", "NumValues");
        List<String> words = values.words();
        int count = values.is("ValueEnum") ? words.size() : words.size() == 1 ? Variable.wholeNumber(words.get(0)) : -1;
        if (count < 1 || count > Variable.MAX_VALUES) {
            throw values.error(
                    "the number of values of " + name + " must be a whole number from 1 to " + Variable.MAX_VALUES);
        }
        if (words.contains("*") || words.contains("-")) {
            throw values.error("a value of " + name + " is named * or -, which are the wildcards of <Instance>");
        }
        return values.is("NumValues")
                ? Variable.numbered(name, prefix, count)
                : Variable.named(
                        name, words, value -> values.error("the value '" + value + "' of " + name + " is named twice"));
    }

    private void addSlot(Element element, String attribute, Slot.Role role, Space space, int place) {
        String name = newName(element, attribute);
        if (name.equals("null") || name.chars().anyMatch(Character::isWhitespace)) {
            throw element.error(
                    "a variable cannot be named " + FileText.quote(name) + ", because <Parent> could not list it");
        }
        slots.put(
                name,
                new Slot(name, role, space.stride(place), space.variables().get(place)));
    }

    private String newName(Element element, String attribute) {
        String name = element.attribute(attribute);
        if (!allNames.add(name)) {
            throw element.error("two variables are named " + FileText.quote(name));
        }
        return name;
    }

    /** Returns the slot of a name that the element uses. */
    Slot slot(String name, Element place) {
        Slot slot = slots.get(name);
        if (slot == null) {
            throw place.error(FileText.quote(name) + " is not declared as a state, action or observation variable");
        }
        return slot;
    }

    List<Slot> slots(Slot.Role role) {
        return slots.values().stream().filter(slot -> slot.role() == role).toList();
    }

    /** Returns the name of the reward variable that a {@code Var} element gives. */
    String rewardName(Element variable) {
        String name = String.join(" ", variable.words());
        if (!rewardNames.contains(name)) {
            throw variable.error(FileText.quote(name) + " is not declared as a <RewardVar>");
        }
        return name;
    }
}
