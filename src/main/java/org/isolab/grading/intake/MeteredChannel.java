package org.isolab.grading.intake;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/** Stops a zip's reader from loading a list of millions of entries before anyone can count them. */
final class MeteredChannel implements SeekableByteChannel {
    private final SeekableByteChannel source;
    private long left;

    MeteredChannel(SeekableByteChannel source, long limit) {
        this.source = source;
        this.left = limit;
    }

    boolean isSpent() {
        return left < 0;
    }

    void lift() {
        left = Long.MAX_VALUE;
    }

    @Override
    public int read(ByteBuffer into) throws IOException {
        int count = source.read(into);
        left -= Math.max(0, count);
        if (isSpent()) {
            throw new IOException("the limit is reached");
        }
        return count;
    }

    @Override
    public long position() throws IOException {
        return source.position();
    }

    @Override
    public SeekableByteChannel position(long position) throws IOException {
        source.position(position);
        return this;
    }

    @Override
    public long size() throws IOException {
        return source.size();
    }

    @Override
    public int write(ByteBuffer from) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return source.isOpen();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
