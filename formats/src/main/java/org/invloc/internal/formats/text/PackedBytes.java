package org.invloc.internal.formats.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at text eight bytes at a time. A word holds the first of them in its lowest bits. */
final class PackedBytes {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    /** A byte times this is that byte in all eight places. */
    private static final long EACH = 0x0101_0101_0101_0101L;

    private static final long TOP_BITS = EACH << 7;

    private PackedBytes() {}

    /** Returns the word that starts at an index, with zeros beyond the end of the array. */
    private static long at(byte[] bytes, int from) {
        if (from <= bytes.length - Long.BYTES) {
            return (long) LONGS.get(bytes, from);
        }
        long word = 0;
        for (int at = bytes.length - 1; at >= from; at--) {
            word = word << Byte.SIZE | (bytes[at] & 0xFF);
        }
        return word;
    }

    /** Returns the index of the first byte that is the ASCII sign or a control up to CR, or else the end. */
    static int findSignOrControl(byte[] bytes, int from, int to, byte sign) {
        for (int at = from; at < to; at += Long.BYTES) {
            long word = at(bytes, at);
            long found = below(word ^ (sign * EACH), 1) | below(word, '\r' + 1);
            if (found != 0) {
                return Math.min(to, at + firstMarked(found));
            }
        }
        return to;
    }

    /** Marks the first byte below the bound by its top bit. A borrow may mark later ones too. */
    private static long below(long word, int bound) {
        return (word - bound * EACH) & ~word & TOP_BITS;
    }

    private static int firstMarked(long marks) {
        return Long.numberOfTrailingZeros(marks) >>> 3;
    }
}
