package io.github.tsmlcheck.web.http;

/** A request whose turn has come. */
public final class Call {
    private final String contentType;
    private final Buffer body;
    private final Allowance.Share share;
    private final Workers.Turn turn;

    Call(String contentType, Buffer body, Allowance.Share share, Workers.Turn turn) {
        this.contentType = contentType;
        this.body = body;
        this.share = share;
        this.turn = turn;
    }

    /** Empty if the client gave none. */
    public String contentType() {
        return contentType;
    }

    public long bodyLength() {
        return body.size();
    }

    /** Can be called once. */
    public byte[] takeBody() {
        return body.take();
    }

    /** Waits until so much memory is free, in place of what was reserved before. If it never can be, runs alone. */
    public void reserve(long bytes) {
        turn.reserve(bytes);
    }

    public Buffer newBuffer() {
        return new Buffer(share);
    }
}
