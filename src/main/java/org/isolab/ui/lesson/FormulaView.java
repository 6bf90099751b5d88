package org.isolab.ui.lesson;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Orientation;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.isolab.course.prose.Formula;
import org.isolab.course.prose.Typesetter;
import org.isolab.ui.shell.Widgets;

/** A typeset formula in the size and colour of the text round it. It shrinks to fit a narrow column. */
final class FormulaView extends Region {
    /** Computer Modern looks smaller than a screen font of the same size. */
    private static final double INLINE_SCALE = 1.2;

    private static final double DISPLAYED_SCALE = 1.35;

    private final Formula formula;
    /** Takes the font and colour from the stylesheet, and shows the source where it cannot be typeset. */
    private final Text source;

    private final ImageView print = new ImageView();
    private List<Object> printedFor = List.of();
    private double width;
    private double height;
    private double baseline;

    FormulaView(Formula formula) {
        this.formula = formula;
        source = Widgets.styled(new Text(formula.latex()), "words");
        source.fontProperty().addListener((property, old, font) -> requestLayout());
        source.fillProperty().addListener((property, old, fill) -> requestLayout());
        getChildren().addAll(source, print);
        getStyleClass().add("formula");
        setAccessibleText(formula.latex());
        setMinWidth(0);
        setMinHeight(USE_PREF_SIZE);
    }

    private void typeset() {
        double density = getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getRenderScaleX();
        double size = source.getFont().getSize() * (formula.isDisplayed() ? DISPLAYED_SCALE : INLINE_SCALE);
        Color ink = source.getFill() instanceof Color color ? color : Color.BLACK;
        List<Object> wanted = List.of(size, density, ink);
        if (wanted.equals(printedFor)) {
            return;
        }
        printedFor = wanted;
        Optional<Typesetter.Print> printed = Typesetter.print(formula, (float) (size * density));
        source.setVisible(printed.isEmpty());
        if (printed.isEmpty()) {
            width = source.getLayoutBounds().getWidth();
            height = source.getLayoutBounds().getHeight();
            baseline = source.getBaselineOffset();
            return;
        }
        print.setImage(image(printed.get(), ink));
        width = printed.get().width() / density;
        height = printed.get().height() / density;
        baseline = printed.get().baseline() / density;
    }

    private static Image image(Typesetter.Print printed, Color ink) {
        int rgb = (int) (ink.getRed() * 255) << 16 | (int) (ink.getGreen() * 255) << 8 | (int) (ink.getBlue() * 255);
        var image = new WritableImage(printed.width(), printed.height());
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        printed.width(),
                        printed.height(),
                        PixelFormat.getIntArgbInstance(),
                        printed.argb(rgb),
                        0,
                        printed.width());
        return image;
    }

    private double shrinking(double room) {
        return room > 0 && room < width ? room / width : 1;
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double forHeight) {
        typeset();
        return width;
    }

    @Override
    protected double computePrefHeight(double forWidth) {
        typeset();
        return height * shrinking(forWidth);
    }

    @Override
    public double getBaselineOffset() {
        typeset();
        return baseline;
    }

    @Override
    protected void layoutChildren() {
        typeset();
        double scale = shrinking(getWidth());
        double left = snapPositionX(Math.max(0, getWidth() - width * scale) / 2);
        print.setFitWidth(width * scale);
        print.setFitHeight(height * scale);
        print.relocate(left, 0);
        source.relocate(left, 0);
    }
}
