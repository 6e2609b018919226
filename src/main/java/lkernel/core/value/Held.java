package lkernel.core.value;

/** What a variable stands for: a value, an operand that is yet to be evaluated, or a location. */
public interface Held {}
