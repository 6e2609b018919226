package lkernel.view.picture;

import java.util.List;

/** What the player needs to go through a picture: the HTML of a caption for each step. */
public record Playback(List<String> captions, boolean stepwise) {
  static final Playback NONE = new Playback(List.of(), false);
}
