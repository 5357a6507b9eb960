package org.invloc.internal.formats;

import com.fasterxml.jackson.core.io.schubfach.DoubleToDecimal;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Buffers UTF-8 text, and spells numbers in the fewest digits that read back bit for bit. */
public final class TextSink {
    private static final int SHORT_DECIMALS = 6;
    private static final double SHORT_SCALE = 1e6;
    private static final double LARGEST_SHORT = 1e9;
    private static final double LARGEST_WHOLE = 1e15;
    private static final int LONGEST_NUMBER = 32;

    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private int size;

    public TextSink(OutputStream out) {
        this.out = out;
    }

    public void put(char ascii) throws IOException {
        reserve(1);
        buffer[size++] = (byte) ascii;
    }

    public void put(String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        reserve(bytes.length);
        if (bytes.length > buffer.length) {
            out.write(bytes);
        } else {
            System.arraycopy(bytes, 0, buffer, size, bytes.length);
            size += bytes.length;
        }
    }

    /** Writes a finite number. Most weights are whole or were typed with a few decimals, and take a short cut. */
    public void number(double number) throws IOException {
        reserve(LONGEST_NUMBER);
        if (number < 0) {
            buffer[size++] = '-';
        }
        double magnitude = Math.abs(number);
        if (magnitude < LARGEST_WHOLE && magnitude == (double) (long) magnitude) {
            digits((long) magnitude, 0);
        } else if (magnitude < LARGEST_SHORT && Math.rint(magnitude * SHORT_SCALE) / SHORT_SCALE == magnitude) {
            digits((long) Math.rint(magnitude * SHORT_SCALE), SHORT_DECIMALS);
        } else {
            // Double.toString is slower, and its digits changed in Java 19.
            put(DoubleToDecimal.toString(magnitude));
        }
    }

    public void flush() throws IOException {
        reserve(buffer.length);
        out.flush();
    }

    /** Writes {@code scaled / 10^decimals}, without trailing zeros. */
    private void digits(long scaled, int decimals) {
        int length = 1;
        for (long power = 10; power <= scaled; power *= 10) {
            length++;
        }
        int end = size + (decimals == 0 ? length : Math.max(length, decimals + 1) + 1);
        int point = decimals == 0 ? -1 : end - decimals - 1;
        long rest = scaled;
        for (int at = end - 1; at >= size; at--) {
            if (at == point) {
                buffer[at] = '.';
            } else {
                buffer[at] = (byte) ('0' + rest % 10);
                rest /= 10;
            }
        }
        size = end;
        while (decimals > 0 && buffer[size - 1] == '0') {
            size--;
        }
    }

    private void reserve(int bytes) throws IOException {
        if (bytes > buffer.length - size) {
            out.write(buffer, 0, size);
            size = 0;
        }
    }
}
