package org.isolab.language;

import org.isolab.text.Texts;

/** Makes diagnostics from the package's texts. */
final class Messages {
    static final Texts TEXTS = Texts.of("language");
    private static final int LONGEST_QUOTE = 120;

    private Messages() {}

    static Diagnostic notice(Span span, String key, Object... arguments) {
        return new Diagnostic(span, text(key, arguments), null);
    }

    static SceneException error(Span span, String key, Object... arguments) {
        return new SceneException(notice(span, key, arguments));
    }

    /** An error whose text takes the suggestion as {@code {0}}, and the other arguments after it. */
    static SceneException mendable(Span span, String suggestion, String key, Object... others) {
        Object[] arguments = new Object[others.length + 1];
        arguments[0] = suggestion;
        System.arraycopy(others, 0, arguments, 1, others.length);
        return new SceneException(new Diagnostic(span, text(key, arguments), suggestion));
    }

    /** Keeps a message to one short line, whatever it quotes. */
    private static String text(String key, Object... arguments) {
        Object[] shown = arguments.clone();
        for (int i = 0; i < shown.length; i++) {
            if (shown[i] instanceof String quote) {
                String cut = quote.length() > LONGEST_QUOTE ? quote.substring(0, LONGEST_QUOTE) + "…" : quote;
                shown[i] = cut.replaceAll("[\\p{Cc}\\s\\v]+", " ");
            }
        }
        return TEXTS.get(key, shown);
    }
}
