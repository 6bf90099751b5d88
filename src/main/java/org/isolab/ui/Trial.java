package org.isolab.ui;

import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.image.ImageView;
import javafx.stage.Stage;
import org.isolab.ui.shell.FirstFrame;

/** A start that ends by itself, for timing it, for recording its classes, and for trying an installed copy. */
final class Trial extends AnimationTimer {
    private final Stage stage;
    private boolean shown;

    private Trial(Stage stage) {
        this.stage = stage;
    }

    /** Prints "shown" once the first frame is on the screen, and "ready" once the scene's picture is, then quits. */
    static void watch(Stage stage) {
        new Trial(stage).start();
    }

    @Override
    public void handle(long now) {
        if (!shown && FirstFrame.isDrawn()) {
            shown = true;
            System.out.println("shown");
        }
        Parent root = stage.getScene().getRoot();
        boolean drawing = root.lookup("#picture") instanceof ImageView picture && picture.getImage() == null;
        if (shown && !drawing) {
            System.out.println("ready");
            stop();
            Platform.runLater(stage::close);
        }
    }
}
