package org.isolab.ui.isosurfaces;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.image.ImageView;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import org.isolab.ui.isosurfaces.GalleryModel.Example;
import org.isolab.ui.picture.PictureView;
import org.isolab.ui.shell.Widgets;

/** The examples as two columns of thumbnails, each a button that opens its scene. */
final class GalleryView {
    private static final int COLUMNS = 2;

    private GalleryView() {}

    static Node of(GalleryModel model, Consumer<Example> open) {
        GridPane grid = Widgets.styled(new GridPane(), "gallery");
        for (int column = 0; column < COLUMNS; column++) {
            var share = new ColumnConstraints();
            share.setPercentWidth(100.0 / COLUMNS);
            grid.getColumnConstraints().add(share);
        }
        Map<Example, ImageView> thumbnails = new HashMap<>();
        for (Example example : model.examples()) {
            // An empty image holds the thumbnail's place, so that nothing moves as they come.
            var thumbnail = new ImageView(new WritableImage(4, 3));
            thumbnail.setPreserveRatio(true);
            thumbnail.fitWidthProperty().bind(grid.widthProperty().multiply(0.86 / COLUMNS));
            var button = Widgets.styled(new Button(example.title(), thumbnail), "example");
            button.setContentDisplay(ContentDisplay.TOP);
            button.setWrapText(true);
            button.setMinSize(0, Region.USE_PREF_SIZE);
            button.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
            button.setOnAction(event -> open.accept(example));
            grid.add(button, thumbnails.size() % COLUMNS, thumbnails.size() / COLUMNS);
            thumbnails.put(example, thumbnail);
        }
        model.paintThumbnails((example, picture) -> {
            ImageView thumbnail = thumbnails.get(example);
            if (thumbnail != null) {
                thumbnail.setImage(PictureView.image(picture, null));
            }
        });
        return Widgets.scrolling(grid);
    }
}
