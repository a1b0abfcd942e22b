package org.weberbound.internal.input.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Keeps what the reader remarks on the files of one problem, and passes it on as it comes. */
public final class ReadingLog {
  private final Consumer<String> noteListener;
  private final Consumer<String> warningListener;
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> assumptions = new ArrayList<>();

  public ReadingLog(Consumer<String> noteListener, Consumer<String> warningListener) {
    this.noteListener = noteListener;
    this.warningListener = warningListener;
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the notes and warnings for a reader who has neither the options nor the folders. */
  public List<String> assumptions() {
    return List.copyOf(assumptions);
  }

  public void note(String message, String assumption) {
    notes.add(message);
    assumptions.add(assumption);
    noteListener.accept(message);
  }

  /** Passes on a note that is all advice, and so no assumption. */
  public void advise(String message) {
    notes.add(message);
    noteListener.accept(message);
  }

  public void warn(String message, String assumption) {
    warnings.add(message);
    assumptions.add(assumption);
    warningListener.accept(message);
  }
}
