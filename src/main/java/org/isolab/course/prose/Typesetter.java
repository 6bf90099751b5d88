package org.isolab.course.prose;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.regex.Pattern;
import org.isolab.text.Texts;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/** Typesets formulas with JLaTeXMath, whose state is global, and so one at a time. */
public final class Typesetter {
    private static final Texts TEXTS = Texts.of("course");
    /** These would open a file or an address, or change what later formulas mean. */
    private static final Pattern BARRED = Pattern.compile(
            "\\\\(includegraphics|jlm[A-Za-z]*|(re)?new(command|environment)|DeclareMathSizes|magnification)");

    /** Below 1 it darkens hairlines, which at the size of text would fade beside a screen font. */
    private static final double WEIGHT = 0.7;

    private static final long MOST_PIXELS = 4_000_000;
    private static final float TRIAL_SIZE = 16;

    /** A formula in black on nothing, with the distance from its top to its baseline. */
    public static final class Print {
        private final BufferedImage image;
        private final double baseline;

        private Print(BufferedImage image, double baseline) {
            this.image = image;
            this.baseline = baseline;
        }

        public int width() {
            return image.getWidth();
        }

        public int height() {
            return image.getHeight();
        }

        public double baseline() {
            return baseline;
        }

        /** The pixels in ink of this colour, top row first. */
        public int[] argb(int rgb) {
            int[] pixels = image.getRGB(0, 0, width(), height(), null, 0, width());
            for (int index = 0; index < pixels.length; index++) {
                int cover = (int) Math.round(255 * Math.pow((pixels[index] >>> 24) / 255.0, WEIGHT));
                pixels[index] = cover << 24 | (rgb & 0xFFFFFF);
            }
            return pixels;
        }
    }

    private Typesetter() {}

    /** Why a formula cannot be typeset. A Java without fonts finds no fault, since it cannot tell. */
    public static synchronized Optional<String> fault(Formula formula) {
        if (print(new Formula("x", false), TRIAL_SIZE).isEmpty()) {
            return Optional.empty();
        }
        try {
            icon(formula, TRIAL_SIZE);
            return Optional.empty();
        } catch (RuntimeException | StackOverflowError fault) {
            return Optional.of(String.valueOf(fault.getMessage()));
        }
    }

    /** Empty if the formula has a fault or this Java has no fonts. The size is that of the type, in pixels. */
    public static synchronized Optional<Print> print(Formula formula, float size) {
        try {
            TeXIcon icon = icon(formula, size);
            var image = new BufferedImage(icon.getIconWidth(), icon.getIconHeight(), BufferedImage.TYPE_INT_ARGB);
            Graphics2D graphics = image.createGraphics();
            graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            icon.setForeground(Color.BLACK);
            icon.paintIcon(null, graphics, 0, 0);
            graphics.dispose();
            return Optional.of(new Print(image, icon.getBox().getHeight() * size + icon.getInsets().top));
        } catch (RuntimeException | LinkageError | InternalError | StackOverflowError cannot) {
            return Optional.empty();
        }
    }

    private static TeXIcon icon(Formula formula, float size) {
        var barred = BARRED.matcher(formula.latex());
        if (barred.find()) {
            throw new IllegalArgumentException(TEXTS.get("formula.barred", barred.group()));
        }
        TeXIcon icon = new TeXFormula(formula.latex())
                .createTeXIcon(formula.isDisplayed() ? TeXConstants.STYLE_DISPLAY : TeXConstants.STYLE_TEXT, size);
        icon.setInsets(new Insets(1, 1, 1, 1), true);
        if ((long) icon.getIconWidth() * icon.getIconHeight() > MOST_PIXELS) {
            throw new IllegalArgumentException(TEXTS.get("formula.large"));
        }
        return icon;
    }
}
