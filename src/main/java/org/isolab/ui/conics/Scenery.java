package org.isolab.ui.conics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.isolab.conic.Conic;
import org.isolab.conic.drawing.Drawing;
import org.isolab.conic.drawing.Drawing.Mark;
import org.isolab.conic.drawing.Drawing.Role;
import org.isolab.conic.sketch.Feature;

/** Decides what is on the board, for the screen and for export alike. */
final class Scenery {
    private final BoardModel board;
    private final PlayerModel player;
    private final BooleanProperty features = new SimpleBooleanProperty(true);

    Scenery(BoardModel board, PlayerModel player) {
        this.board = board;
        this.player = player;
    }

    /** Whether the chosen conic's axes, foci and the like are drawn. A lab never shows them. */
    BooleanProperty features() {
        return features;
    }

    void onChange(Runnable action) {
        Stream.<ObservableValue<?>>of(
                        board.state(),
                        board.sheet(),
                        board.chosenSlot(),
                        board.inLab(),
                        player.construction(),
                        player.position(),
                        features)
                .forEach(source -> source.subscribe(value -> action.run()));
    }

    Drawing drawing() {
        BoardState state = board.state().get();
        int chosen = board.chosenIndex();
        boolean inLab = board.inLab().getValue();
        boolean constructing = player.isShowing() && !player.isAtCurve();
        List<Mark> marks = new ArrayList<>(Drawing.marks(state.sketch(), state.figures()));
        if (constructing) {
            marks.removeIf(mark -> mark.role() != Role.GIVEN);
            marks.addAll(player.marks());
            return new Drawing(List.of(state.curves(index -> true).get(chosen)), marks);
        }
        if (chosen >= 0 && !inLab && (features.get() || player.isShowing())) {
            Conic conic = state.conics().get(chosen);
            int slot = state.slots().get(chosen);
            marks.addAll(Drawing.features(conic, slot));
            state.sketch().problem().lines().stream()
                    .map(line -> Feature.CONTACT.of(conic, line).get(0))
                    .filter(contact -> contact.distanceTo(conic.origin()) < 1e9 * conic.a())
                    .forEach(contact -> marks.add(new Mark(contact, "", Role.FEATURE, slot)));
        }
        return new Drawing(state.curves(index -> inLab || (player.isShowing() && index != chosen)), marks);
    }
}
