package dev.nlspec.schema;

import com.networknt.schema.Error;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;

/** The validator's errors. The list ends the validation once it is full, to bound its memory. */
final class ErrorList extends AbstractList<Error> {
  /** One fault may be several errors, one for each branch of a choice. */
  private static final int CAPACITY = 20_000;

  /** Unwinds the validator. */
  static final class Full extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final List<Error> errors = new ArrayList<>();

  boolean isFull() {
    return errors.size() == CAPACITY;
  }

  @Override
  public void add(int index, Error error) {
    if (isFull()) {
      throw new Full();
    }
    errors.add(index, error);
  }

  @Override
  public Error get(int index) {
    return errors.get(index);
  }

  @Override
  public int size() {
    return errors.size();
  }
}
