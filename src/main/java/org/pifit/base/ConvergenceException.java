package org.pifit.base;

import org.jspecify.annotations.Nullable;

/** A fit or a search that did not reach its goal. No result is given with it. */
public final class ConvergenceException extends RuntimeException implements Refusal.Carrier {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Refusal refusal;

    public ConvergenceException(String message) {
        this(Fault.OTHER.with(String.valueOf(message)));
    }

    /** For pifit's own use. */
    public ConvergenceException(Refusal refusal) {
        super(refusal.in(FrontEnd.JAVA));
        this.refusal = refusal;
    }

    /** For pifit's own use. */
    @Override
    public Refusal refusal() {
        return refusal == null ? Fault.OTHER.with(String.valueOf(getMessage())) : refusal;
    }
}
