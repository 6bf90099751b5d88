package org.isolab.mesh.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.isolab.files.FileException;
import org.isolab.text.Texts;

/** A mesh file as it is read: words and numbers on lines, or raw bytes. It knows its place, for messages. */
final class Source {
    private static final Texts TEXTS = Texts.of("mesh");
    private static final int LONGEST_WORD = 400;

    /** Larger coordinates would overflow a volume. */
    private static final double LARGEST_COORDINATE = 1e38;

    private static final double[] POWERS = new double[23];

    static {
        Arrays.setAll(POWERS, exponent -> Double.parseDouble("1e" + exponent));
    }

    private final InputStream in;
    private final String name;
    private final long size;
    private final byte[] buffer = new byte[1 << 16];
    private final ByteBuffer bytes = ByteBuffer.wrap(buffer);
    private int at;
    private int end;
    private long passed;
    private long line = 1;
    private long lineStart;
    private long mark;
    private int wordStart;
    private boolean binary;

    Source(InputStream in, String name, long size) {
        this.in = in;
        this.name = name;
        this.size = size;
    }

    /** The bytes that are yet to be read. */
    long remaining() {
        return size - passed - at;
    }

    /** Where the last word or raw number began. */
    String place() {
        return binary ? TEXTS.get("at.byte", name, mark) : name + ":" + line + ":" + (mark - lineStart + 1);
    }

    FileException fault(String key, Object... arguments) {
        return fault(new Place(place()), key, arguments);
    }

    /** A place that is kept for a fault which may come to light later. */
    record Place(String text) {}

    static FileException fault(Place place, String key, Object... arguments) {
        return new FileException(place.text(), TEXTS.get(key, arguments));
    }

    /** The same place as {@link #place}, cheap enough to note for every face. */
    long position() {
        return binary ? mark : line << 24 | Math.min(mark - lineStart + 1, (1 << 24) - 1);
    }

    Place placeOf(long position) {
        return new Place(
                binary
                        ? TEXTS.get("at.byte", name, position)
                        : name + ":" + (position >> 24) + ":" + (position & ((1 << 24) - 1)));
    }

    private boolean has(int count) throws IOException {
        if (end - at < count) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            System.arraycopy(buffer, at, buffer, 0, end - at);
            passed += at;
            end -= at;
            at = 0;
            end += in.readNBytes(buffer, end, buffer.length - end);
        }
        return end - at >= count;
    }

    /** Moves to the next word of this line, if it has one. A backslash joins two lines; # starts a comment. */
    boolean hasWord() throws IOException {
        while (at < end || has(1)) {
            byte next = buffer[at];
            if (next == '\\' && continuesLine()) {
                skipLine();
            } else if (next == '\n' || next == '\r' || next == '#' || !isBlank(next)) {
                mark = passed + at;
                return next != '\n' && next != '\r' && next != '#';
            } else {
                at++;
            }
        }
        mark = passed + at;
        return false;
    }

    private boolean continuesLine() throws IOException {
        return !has(2) || isBlank(buffer[at + 1]);
    }

    private static boolean isBlank(byte letter) {
        return letter >= 0 && letter <= ' ';
    }

    /** Moves to the next word on any line; false at the end of the file. */
    boolean findWord() throws IOException {
        while (!hasWord()) {
            if (at == end) {
                return false;
            }
            skipLine();
        }
        return true;
    }

    /** Moves past the end of this line. */
    void skipLine() throws IOException {
        while (at < end || has(1)) {
            byte next = buffer[at++];
            if (next == '\n' || next == '\r') {
                if (next == '\r' && has(1) && buffer[at] == '\n') {
                    at++;
                }
                line++;
                lineStart = passed + at;
                return;
            }
        }
    }

    /** Takes the next word of this line, which must have one. */
    void take() throws IOException {
        if (!hasWord()) {
            throw fault(at == end ? "cut.short" : "line.short");
        }
        has(LONGEST_WORD);
        wordStart = at;
        int limit = Math.min(end, at + LONGEST_WORD);
        while (at < limit && !isBlank(buffer[at]) && buffer[at] != '#') {
            at++;
        }
        if (buffer[at - 1] == '\\' && at - 1 > wordStart) {
            at--;
        }
    }

    /** Whether the word just taken is this one, in any letter case. */
    boolean took(String lowerCase) {
        if (at - wordStart != lowerCase.length()) {
            return false;
        }
        for (int index = 0; index < lowerCase.length(); index++) {
            if ((buffer[wordStart + index] | 0x20) != (lowerCase.charAt(index) | 0x20)) {
                return false;
            }
        }
        return true;
    }

    /** The word just taken, fit to be shown. */
    String taken() {
        return new String(buffer, wordStart, Math.min(at - wordStart, 40), StandardCharsets.UTF_8)
                .replaceAll("\\p{C}", "?");
    }

    String word() throws IOException {
        take();
        return taken();
    }

    /** Gives back all of the word just taken but its first letters. */
    void keep(int letters) {
        at = wordStart + letters;
    }

    /** A whole number. What follows a slash, as in OBJ's {@code 7/2/5}, is passed over. */
    long whole() throws IOException {
        take();
        int index = wordStart + (buffer[wordStart] == '-' || buffer[wordStart] == '+' ? 1 : 0);
        int first = index;
        long value = 0;
        for (; index < at && isDigit(buffer[index]) && index - first < 18; index++) {
            value = 10 * value + buffer[index] - '0';
        }
        if (index > first && (index == at || buffer[index] == '/')) {
            return buffer[wordStart] == '-' ? -value : value;
        }
        double written = parsed();
        if (written != Math.rint(written)) {
            throw fault("not.whole", taken());
        }
        return (long) written;
    }

    /** A coordinate, with a decimal point or comma. */
    double coordinate() throws IOException {
        take();
        double value = parsed();
        if (!(Math.abs(value) <= LARGEST_COORDINATE)) {
            throw fault("not.number", taken());
        }
        return value;
    }

    /** Checks a coordinate that was read raw. */
    double coordinate(double value) throws FileException {
        if (!(Math.abs(value) <= LARGEST_COORDINATE)) {
            throw fault("not.number", Double.toString(value));
        }
        return value;
    }

    /** The word's value, or NaN. Several times faster than the library's way, and within a last digit of it. */
    private double parsed() {
        int index = wordStart + (buffer[wordStart] == '-' || buffer[wordStart] == '+' ? 1 : 0);
        long digits = 0;
        int exponent = 0;
        boolean any = false;
        boolean fraction = false;
        for (; index < at; index++) {
            byte letter = buffer[index];
            if (isDigit(letter)) {
                any = true;
                boolean fits = digits < Long.MAX_VALUE / 100;
                digits = fits ? 10 * digits + letter - '0' : digits;
                exponent += (fits ? 0 : 1) - (fraction ? 1 : 0);
            } else if ((letter == '.' || letter == ',') && !fraction) {
                fraction = true;
            } else {
                break;
            }
        }
        double power = exponent + (index < at ? writtenExponent(index) : 0);
        if (!any || Double.isNaN(power)) {
            return Double.NaN;
        }
        double scale = Math.abs(power) < POWERS.length ? POWERS[(int) Math.abs(power)] : Math.pow(10, Math.abs(power));
        double value = digits == 0 ? 0 : power < 0 ? digits / scale : digits * scale;
        return buffer[wordStart] == '-' ? -value : value;
    }

    private double writtenExponent(int start) {
        int index = start + 1;
        boolean negative = index < at && buffer[index] == '-';
        index += negative || (index < at && buffer[index] == '+') ? 1 : 0;
        double value = (buffer[start] | 0x20) == 'e' && index < at ? 0 : Double.NaN;
        for (; index < at; index++) {
            value = isDigit(buffer[index]) ? 10 * value + buffer[index] - '0' : Double.NaN;
        }
        return negative ? -value : value;
    }

    private static boolean isDigit(byte letter) {
        return letter >= '0' && letter <= '9';
    }

    /** From here on the file is raw bytes. */
    void turnBinary(ByteOrder order) {
        binary = true;
        bytes.order(order);
    }

    /** The next few bytes, from the returned buffer's position. */
    ByteBuffer raw(int count) throws IOException {
        mark = passed + at;
        if (!has(count)) {
            throw fault("cut.short");
        }
        bytes.position(at);
        at += count;
        return bytes;
    }
}
