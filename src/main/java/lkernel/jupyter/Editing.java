package lkernel.jupyter;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.messages.reply.CompleteReply;
import io.github.spencerpark.jupyter.messages.reply.InspectReply;
import io.github.spencerpark.jupyter.messages.reply.IsCompleteReply;
import io.github.spencerpark.jupyter.messages.request.CompleteRequest;
import io.github.spencerpark.jupyter.messages.request.InspectRequest;
import io.github.spencerpark.jupyter.messages.request.IsCompleteRequest;
import java.util.Map;
import lkernel.repl.Assistant;

/** Completion, inspection and is_complete. The protocol counts code points; Java counts chars. */
final class Editing {
  private Editing() {}

  static CompleteReply complete(CompleteRequest request, Assistant assistant) {
    String code = request.getCode();
    Assistant.Completion completion = assistant.complete(code, index(code, request.getCursorPos()));
    return new CompleteReply(
        completion.matches(),
        code.codePointCount(0, completion.start()),
        code.codePointCount(0, completion.end()),
        Map.of());
  }

  static InspectReply inspect(InspectRequest request, Assistant assistant) {
    String help =
        assistant.inspect(request.getCode(), index(request.getCode(), request.getCursorPos()));
    return new InspectReply(help != null, help == null ? new DisplayData() : new DisplayData(help));
  }

  static IsCompleteReply isComplete(IsCompleteRequest request, Assistant assistant) {
    Assistant.Readiness readiness = assistant.readiness(request.getCode());
    return switch (readiness.status()) {
      case COMPLETE -> IsCompleteReply.VALID_CODE;
      case INCOMPLETE -> IsCompleteReply.getIncompleteReplyWithIndent(readiness.indent());
      case INVALID -> IsCompleteReply.INVALID_CODE;
    };
  }

  private static int index(String code, int codePoints) {
    return code.offsetByCodePoints(
        0, Math.max(0, Math.min(codePoints, code.codePointCount(0, code.length()))));
  }
}
