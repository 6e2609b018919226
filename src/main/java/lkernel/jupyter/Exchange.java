package lkernel.jupyter;

import io.github.spencerpark.jupyter.channels.DefaultReplyEnvironment;
import io.github.spencerpark.jupyter.channels.ReplyEnvironment;
import io.github.spencerpark.jupyter.messages.ContentType;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageType;

/** A request, and the ways to answer it. */
record Exchange(Message<?> request, Channel channel, Channel iopub, Wire wire) {
  void publish(ContentType<?> content) {
    iopub.sendMessage(wire.message(request, content.getType(), content));
  }

  /** Sends the reply that goes with the request, whatever its content. */
  void reply(Object content) {
    String name = request.getHeader().getType().getName().replace("_request", "_reply");
    channel.sendMessage(wire.message(request, MessageType.getType(name), content));
  }

  /** The library's form of the same, for its comm handlers. */
  ReplyEnvironment environment() {
    return new DefaultReplyEnvironment(channel, iopub, request);
  }
}
