package dev.nlspec.cache;

/** How values of one type are stored. Internal. */
public interface Codec<T> {
  void write(T value, Packer out);

  T read(Unpacker in);
}
