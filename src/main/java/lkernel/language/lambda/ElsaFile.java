package lkernel.language.lambda;

import java.util.List;
import lkernel.core.chain.Env;
import lkernel.core.chain.EnvIndex;
import lkernel.core.exp.Unreduced;
import lkernel.core.program.Form;
import lkernel.language.Host;
import lkernel.language.Statement;
import lkernel.primitives.Globals;
import lkernel.syntax.lambda.ElsaParser;
import lkernel.view.markup.View;

/** A .lc file. Its definitions join the session's, but its blocks see the file's alone. */
record ElsaFile(ElsaParser.Contents contents, LambdaCalculus language, Host host)
    implements Statement {
  @Override
  public List<Form> run(boolean rehearsing) {
    if (rehearsing) {
      contents.definitions().forEach(definition -> language.declare(definition, host));
    } else {
      defineAndMark();
    }
    return List.of();
  }

  private void defineAndMark() {
    Env own = Env.Empty.ENV;
    for (Form.Define definition : contents.definitions()) {
      language.define(definition, host);
      own = own.extend(definition.name(), Unreduced.of(definition.exp()));
    }
    BlockMarking marking =
        new BlockMarking(host, new Globals(own, new EnvIndex()), language.marking(host));
    contents.blocks().forEach(marking::mark);
    if (contents.blocks().isEmpty()) {
      host.console().display(View.ofText("no eval or conf block to check"));
    }
  }
}
