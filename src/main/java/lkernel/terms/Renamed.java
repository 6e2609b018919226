package lkernel.terms;

import java.util.List;
import lkernel.core.exp.Exp;

/** A term, and the bound variables in it that were given fresh names. */
public record Renamed(Exp term, List<Rename> renames) {}
