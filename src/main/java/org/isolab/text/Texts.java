package org.isolab.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One bundle of user-visible texts, {@code texts/<name>.properties}. A text marks its arguments {@code {0}}, {@code
 * {1}}; quotes and other braces are plain text, and numbers are written as a scene writes them in every language.
 */
public final class Texts {
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");
    private static final MathContext SHOWN_DIGITS = new MathContext(6);

    private final String bundleName;

    private Texts(String bundleName) {
        this.bundleName = bundleName;
    }

    public static Texts of(String name) {
        return new Texts("texts." + name);
    }

    public boolean has(String key) {
        return bundle().containsKey(key);
    }

    public String get(String key, Object... arguments) {
        return fill(bundle().getString(key), arguments);
    }

    /** A text in a language that need not be the one in use. */
    public String in(Language language, String key) {
        return bundle(language).getString(key);
    }

    /** Puts arguments into a text that comes from elsewhere, such as a lab's file. */
    public static String fill(String text, Object... arguments) {
        return ARGUMENT.matcher(text).replaceAll(match -> {
            int index = Integer.parseInt(match.group(1));
            return Matcher.quoteReplacement(index < arguments.length ? written(arguments[index]) : match.group());
        });
    }

    private static String written(Object argument) {
        if (argument instanceof Double number && Double.isFinite(number)) {
            BigDecimal rounded = BigDecimal.valueOf(number).round(SHOWN_DIGITS).stripTrailingZeros();
            return Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
        }
        return argument.toString();
    }

    /** For a library that reads a bundle itself. */
    public ResourceBundle bundle() {
        return bundle(Language.current());
    }

    private ResourceBundle bundle(Language language) {
        return ResourceBundle.getBundle(bundleName, language.bundleLocale());
    }
}
