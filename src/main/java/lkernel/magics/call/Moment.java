package lkernel.magics.call;

/** A session as it was once: its definitions, its store and its settings. Nothing changes it. */
public interface Moment {}
