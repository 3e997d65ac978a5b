package dev.nlspec.site.view;

import static java.util.Objects.requireNonNull;

import dev.nlspec.model.Member;
import dev.nlspec.model.Struct;
import dev.nlspec.model.Type;
import java.util.ArrayList;
import java.util.List;

/** Draws a struct as rows of eight bytes. */
final class ByteLayout {
  private static final int WIDTH = 8;

  private ByteLayout() {}

  /**
   * Returns the rows, or none if the layout is unknown. Whole rows of one member are drawn as one.
   */
  static List<Page.ByteRow> of(Struct struct, Anchors anchors) {
    List<Page.ByteRow> rows = new ArrayList<>();
    for (Member member : struct.size() == null ? List.<Member>of() : struct.members().all()) {
      long start = requireNonNull(member.offset());
      long size = requireNonNull(member.size());
      for (long at = start; at < start + size; ) {
        if (at % WIDTH == 0 || rows.isEmpty()) {
          rows.add(new Page.ByteRow(at, new ArrayList<>()));
        }
        long left = start + size - at;
        long taken =
            at % WIDTH == 0 && left >= WIDTH
                ? left - left % WIDTH
                : Math.min(left, WIDTH - at % WIDTH);
        String label =
            (at > start ? "… " : "")
                + member.name()
                + (taken > WIDTH ? " (" + taken + " bytes)" : "");
        rows.get(rows.size() - 1)
            .cells()
            .add(
                new Page.Cell(
                    label,
                    anchors.of(member),
                    (int) Math.min(taken, WIDTH),
                    member.type() == Type.PAD));
        at += taken;
      }
    }
    return rows;
  }
}
