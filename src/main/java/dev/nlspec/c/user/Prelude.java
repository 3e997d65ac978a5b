package dev.nlspec.c.user;

import dev.nlspec.c.gen.CText;

/** The small functions that every family's code shares. */
final class Prelude {
  private static final String COPY =
      """
      /* Replaces a setter's buffer. A setter cannot report that memory has run out. */
      static inline void *NAME(void *old, const void *data, size_t len)
      {
      \tchar *copy = calloc(1, len + 1);

      \tif (!copy)
      \t\tabort();
      \tif (len)
      \t\tmemcpy(copy, data, len);
      \tfree(old);
      \treturn copy;
      }
      """;

  private static final String SOURCE =
      """
      #define NLU_HELPER static inline __attribute__((unused))

      /* The parser's argument for an object inside the present one. */
      #define NLU_INNER(nest, object) \\
      \t(&(struct ynl_parse_arg){ .ys = yarg->ys, .rsp_policy = &(nest), .data = (object) })

      /* Copies as much as both sides have: a kernel's struct may be older or newer. */
      NLU_HELPER void nlu_fill(void *to, size_t size, const void *from, size_t len)
      {
      \tmemcpy(to, from, len < size ? len : size);
      }

      /* Returns a terminated copy of a payload in place of old, with room for at least a struct. */
      NLU_HELPER void *
      nlu_bytes(void *old, __u32 *len, const struct nlattr *attr, size_t least)
      {
      \tsize_t size = ynl_attr_data_len(attr);
      \tchar *copy = calloc(1, (size > least ? size : least) + 1);

      \tfree(old);
      \t*len = copy ? size : 0;
      \treturn copy ? memcpy(copy, ynl_attr_data(attr), size) : NULL;
      }

      NLU_HELPER struct ynl_string *nlu_blob(const struct nlattr *attr, bool is_text)
      {
      \tsize_t size = ynl_attr_data_len(attr);
      \tstruct ynl_string *blob = calloc(1, sizeof(*blob) + size + 1);

      \tif (blob) {
      \t\tmemcpy(blob->str, ynl_attr_data(attr), size);
      \t\tblob->len = is_text ? strlen(blob->str) : size;
      \t}
      \treturn blob;
      }

      /* Adds a zeroed element to the array at *where, whose room doubles at each power of two. */
      NLU_HELPER bool nlu_append(void *where, __u32 *count, size_t size)
      {
      \tsize_t n = *count;
      \tchar *items;

      \tmemcpy(&items, where, sizeof(items));
      \tif (!(n & (n - 1))) {
      \t\titems = realloc(items, (n ? 2 * n : 1) * size + 1);
      \t\tif (!items)
      \t\t\treturn false;
      \t\tmemcpy(where, &items, sizeof(items));
      \t}
      \tmemset(items + n * size, 0, size);
      \t++*count;
      \treturn true;
      }

      /* Adds a fixed header, which is all zeros if data is NULL. */
      NLU_HELPER void nlu_put_header(struct nlmsghdr *nlh, const void *data, size_t size)
      {
      \tvoid *to;

      \tif (__ynl_attr_put_overflow(nlh, size))
      \t\treturn;
      \tto = memset(ynl_nlmsg_put_extra_header(nlh, size), 0, NLMSG_ALIGN(size));
      \tif (data)
      \t\tmemcpy(to, data, size);
      }
      """;

  private Prelude() {}

  /** Writes the function that the header's setters use. */
  static void writeCopy(String name, CText out) {
    write(COPY.replace("NAME", name), out);
  }

  static void writeForSource(CText out) {
    write(SOURCE, out);
  }

  private static void write(String text, CText out) {
    out.gap();
    text.lines().forEach(out::line);
    out.gap();
  }
}
