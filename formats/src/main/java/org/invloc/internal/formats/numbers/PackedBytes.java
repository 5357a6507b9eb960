package org.invloc.internal.formats.numbers;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at text eight bytes at a time. A word holds the first of them in its lowest bits. */
public final class PackedBytes {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    /** A byte times this is that byte in all eight places. */
    private static final long EACH = 0x0101_0101_0101_0101L;

    private static final long TOP_BITS = EACH << 7;

    private PackedBytes() {}

    /** Returns the word that starts at an index, with zeros beyond the end of the array. */
    public static long at(byte[] bytes, int from) {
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
    public static int findSignOrControl(byte[] bytes, int from, int to, byte sign) {
        for (int at = from; at < to; at += Long.BYTES) {
            long word = at(bytes, at);
            long found = below(word ^ (sign * EACH), 1) | below(word, '\r' + 1);
            if (found != 0) {
                return Math.min(to, at + firstMarked(found));
            }
        }
        return to;
    }

    /** Returns how many digits a word starts with. */
    public static int leadingDigits(long word) {
        long values = word ^ ('0' * EACH);
        return firstMarked((values | (values + (0x80 - 10) * EACH)) & TOP_BITS);
    }

    /** Returns the number that the first few digits spell, by joining them in pairs, fours and eights. */
    public static long valueOfDigits(long word, int count) {
        // In two steps, since Java takes a shift by 64 for one by 0.
        int halfShift = (Long.SIZE - Byte.SIZE * count) / 2;
        long digits = (word & (0x0F * EACH)) << halfShift << halfShift;
        long pairs = (digits * 10 + (digits >>> 8)) & 0x00FF_00FF_00FF_00FFL;
        long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000_FFFF_0000_FFFFL;
        return (fours * 10_000 + (fours >>> 32)) & 0xFFFF_FFFFL;
    }

    /** Marks the first byte below the bound by its top bit. A borrow may mark later ones too. */
    private static long below(long word, int bound) {
        return (word - bound * EACH) & ~word & TOP_BITS;
    }

    private static int firstMarked(long marks) {
        return Long.numberOfTrailingZeros(marks) >>> 3;
    }
}
