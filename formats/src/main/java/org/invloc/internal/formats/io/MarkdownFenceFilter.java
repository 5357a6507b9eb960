package org.invloc.internal.formats.io;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.util.Arrays;

/** Empties the lines that fence a block of code in Markdown, which often come along when a table is pasted. */
public final class MarkdownFenceFilter extends CountingInputStream {
    private static final byte[] FENCE = {'`', '`', '`'};

    private final PushbackInputStream in;
    private boolean atLineStart = true;
    private boolean inFence;

    private MarkdownFenceFilter(PushbackInputStream in) {
        super(in);
        this.in = in;
    }

    /** Returns text that starts with a fence without its fences, and other text as it is. */
    public static PeekedInput of(PeekedInput text) throws IOException {
        return text.startsWith('`', '`', '`')
                ? new PeekedInput(new MarkdownFenceFilter(new PushbackInputStream(text.stream(), FENCE.length)))
                : text;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        int read = super.read(into, from, length);
        for (int at = from; at < from + read; at++) {
            boolean endsLine = into[at] == '\n' || into[at] == '\r';
            inFence = !endsLine && (inFence || (atLineStart && startsFence(into, at, from + read)));
            atLineStart = endsLine;
            into[at] = inFence ? (byte) ' ' : into[at];
        }
        return read;
    }

    /** Looks ahead in the stream if the bytes at hand are too few to tell. */
    private boolean startsFence(byte[] bytes, int from, int to) throws IOException {
        int atHand = Math.min(FENCE.length, to - from);
        byte[] start = Arrays.copyOfRange(bytes, from, from + FENCE.length);
        int ahead = in.readNBytes(start, atHand, FENCE.length - atHand);
        in.unread(start, atHand, ahead);
        return atHand + ahead == FENCE.length && Arrays.equals(start, FENCE);
    }
}
