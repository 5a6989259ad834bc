package org.pifit.base;

import java.io.IOException;

/** Input that cannot be used. The message says where the fault is, what it is, and what to do, in the terms of the Java API. */
public class InputException extends RuntimeException implements Refusal.Carrier {
    private static final long serialVersionUID = 1L;

    private transient Refusal refusal;

    public InputException(String message) {
        this(Fault.OTHER.with(String.valueOf(message)));
    }

    public InputException(String message, Throwable cause) {
        this(Fault.OTHER.with(String.valueOf(message)), cause);
    }

    /** For pifit's own use. */
    public InputException(Refusal refusal) {
        this.refusal = refusal;
    }

    /** For pifit's own use. */
    public InputException(Refusal refusal, Throwable cause) {
        super(cause);
        this.refusal = refusal;
    }

    /** For pifit's own use. */
    @Override
    public Refusal refusal() {
        return refusal;
    }

    // Most are caught by a reader that tries another way, so the wording waits until it is asked for.
    @Override
    public String getMessage() {
        return refusal.in(FrontEnd.JAVA);
    }

    /** Returns the same fault with its place in front. */
    public InputException at(String where) {
        return at(new Place.Named(where));
    }

    /** For pifit's own use. */
    public InputException at(Place place) {
        return new InputException(refusal.at(place), this);
    }

    /** A refusal's parts need not be serializable, so its wording stands for it. */
    private void writeObject(java.io.ObjectOutputStream out) throws IOException {
        out.writeObject(getMessage());
    }

    private void readObject(java.io.ObjectInputStream in) throws IOException, ClassNotFoundException {
        refusal = Fault.OTHER.with(in.readObject());
    }
}
