package org.isolab.conic.board;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.isolab.conic.board.Construction.Stage;
import org.isolab.conic.board.Construction.Step;
import org.isolab.conic.board.Element.Heading;

/** Writes down the moves that some results rest on: each move once, and each element under a name of its own. */
final class Recorder {
    private record Same(Move move, List<Integer> inputs, int variant) {}

    private final Board board;
    private final Map<Element, Integer> indices = new HashMap<>();
    private final List<Element> kept = new ArrayList<>();
    private final List<String> letters = new ArrayList<>();

    Recorder(Board board) {
        this.board = board;
    }

    Construction record(List<Element> results) {
        Map<Integer, Element> needed = new TreeMap<>();
        board.givens().forEach(given -> collect(given, needed));
        results.forEach(result -> collect(result, needed));
        Map<Same, Integer> made = new HashMap<>();
        needed.values().forEach(element -> keep(element, made));
        List<String> names = names();
        List<Step> steps = new ArrayList<>();
        List<Stage> stages = new ArrayList<>();
        int from = 0;
        for (int index = 0; index < kept.size(); index++) {
            Element element = kept.get(index);
            boolean notable = !letters.get(index).isEmpty();
            steps.add(new Step(element.origin.move(), inputs(element), board.read(element), names.get(index), notable));
            Heading heading = element.heading;
            if (index + 1 == kept.size() || !kept.get(index + 1).heading.equals(heading)) {
                List<String> mentioned = heading.mentioned().stream()
                        .map(named -> indices.containsKey(named) ? names.get(indexOf(named)) : named.letter)
                        .toList();
                stages.add(new Stage(heading.key(), mentioned, from, index + 1));
                from = index + 1;
            }
        }
        return new Construction(List.copyOf(steps), List.copyOf(stages));
    }

    private static void collect(Element element, Map<Integer, Element> needed) {
        if (needed.put(element.serial, element) == null) {
            element.origin.inputs().forEach(input -> collect(input, needed));
        }
    }

    private void keep(Element element, Map<Same, Integer> made) {
        Move move = element.origin.move();
        List<Integer> inputs = inputs(element);
        if (move == Move.JOIN || move == Move.MEET) {
            inputs = inputs.stream().sorted().toList();
        }
        int index = made.computeIfAbsent(new Same(move, inputs, element.origin.variant()), unused -> kept.size());
        if (index == kept.size()) {
            kept.add(element);
            letters.add(element.letter);
        } else if (letters.get(index).isEmpty()) {
            letters.set(index, element.letter);
        }
        indices.put(element, index);
    }

    private List<Integer> inputs(Element element) {
        return element.origin.inputs().stream().map(this::indexOf).toList();
    }

    private int indexOf(Element element) {
        return Objects.requireNonNull(indices.get(element));
    }

    private List<String> names() {
        List<String> names = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        for (int index = 0; index < kept.size(); index++) {
            Element element = kept.get(index);
            String letter = letters.get(index);
            List<Integer> inputs = inputs(element);
            if (element.origin.move() == Move.GIVEN
                    || (!letter.isEmpty() && Collections.frequency(letters, letter) == 1)) {
                names.add(letter);
            } else if (letter.isEmpty()
                    && element.origin.move() == Move.JOIN
                    && inputs.stream().noneMatch(input -> letters.get(input).isEmpty())) {
                names.add(names.get(inputs.get(0)) + names.get(inputs.get(1)));
            } else {
                String stem = letter.isEmpty() ? helperLetter(element) : letter;
                names.add(stem + subscript(counts.merge(stem, 1, Integer::sum)));
            }
        }
        return names;
    }

    private static String helperLetter(Element element) {
        return switch (element.kind) {
            case POINT -> "X";
            case LINE -> "l";
            case CIRCLE -> "c";
        };
    }

    private static String subscript(int number) {
        return (number < 10 ? "" : subscript(number / 10)) + (char) ('₀' + number % 10);
    }
}
