package lkernel.repl;

import java.util.function.UnaryOperator;
import lkernel.core.text.Source;
import lkernel.language.Language;
import lkernel.language.Settings;
import lkernel.language.settings.Key;
import lkernel.magics.Languages;

/** Runs the text of a file in a cell. The file's name may choose how it is read. */
final class FileRunner {
  /** Whether every value is printed, as Racket does for a file with a #lang line. */
  static final Key<Boolean> PRINTS_EACH = new Key<>(() -> false);

  private final Cell cell;

  /**
   * Whether it only tries whether a file can be read. The files that this loads are not tried in
   * their turn.
   */
  private boolean onTrial;

  FileRunner(Cell cell) {
    this.cell = cell;
  }

  void load(SourceFiles.Code code, UnaryOperator<Settings> change) {
    cell.host()
        .nested(
            () -> {
              cell.change(change, true);
              run(code);
            });
  }

  void run(SourceFiles.Code code) {
    Source source = code.source();
    CellHost host = cell.host();
    boolean printsEach = !code.isCell() && Languages.claim(source, host).isPresent();
    cell.change(
        settings -> settings.with(PRINTS_EACH, printsEach).with(Settings.IN_A_FILE, !code.isCell()),
        true);
    Languages.readFile(source, () -> reads(source, host.language()), host)
        .ifPresentOrElse(
            cell::run,
            () -> {
              Languages.ofFile(source, language -> onTrial || reads(source, language), host)
                  .ifPresent(named -> cell.change(settings -> settings.with(named), true));
              cell.run(source);
            });
  }

  private boolean reads(Source source, Language language) {
    Cell trial = cell.trialIn(language);
    trial.files().onTrial = true;
    return trial.rehearse(source) == null;
  }
}
