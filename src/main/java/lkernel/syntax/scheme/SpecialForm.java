package lkernel.syntax.scheme;

import java.util.List;
import java.util.stream.Stream;
import lkernel.core.error.Failure;
import lkernel.core.primitive.Level;
import lkernel.core.text.Span;

/** A form with a rule of its own: a core form or an abbreviation. */
public interface SpecialForm {
  String spelling();

  Level level();

  String usage();

  String help();

  static List<SpecialForm> all() {
    return Stream.<SpecialForm>concat(Stream.of(Keyword.values()), Stream.of(Abbreviation.values()))
        .toList();
  }

  /** The error for a use that lacks some parts. */
  default Failure malformed(Span place, String parts) {
    return Failure.syntax("{} needs {}.", spelling(), parts)
        .at(place)
        .hint("Write " + usage() + ".");
  }
}
