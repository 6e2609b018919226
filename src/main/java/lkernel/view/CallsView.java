package lkernel.view;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.text.Words;
import lkernel.semantics.control.CallTree;
import lkernel.syntax.Printer;
import lkernel.view.markup.View;
import lkernel.view.picture.Tree;

/** The tree of calls. */
public final class CallsView {
  private CallsView() {}

  public static View of(CallTree calls, Printer printer) {
    String count = Words.count(calls.count(), "call");
    String stopped = Wording.stopped(calls.ending(), count, printer);
    return new Tree(
            nodes(calls.calls(), new Terms(printer, calls.count() * 2)),
            stopped.isEmpty()
                ? count + ", at most " + Words.number(calls.depth()) + " deep"
                : "at most " + Words.number(calls.depth()) + " deep; " + stopped)
        .view();
  }

  private static List<Tree.Node> nodes(List<CallTree.Node> calls, Terms terms) {
    List<Tree.Node> nodes = new ArrayList<>();
    for (CallTree.Node call : calls) {
      nodes.add(
          new Tree.Node(
              terms.of(call.call()).text(),
              call.result() == null ? "" : terms.of(call.result()).text(),
              call.endsInTailCall(),
              nodes(call.callees(), terms)));
    }
    return nodes;
  }
}
