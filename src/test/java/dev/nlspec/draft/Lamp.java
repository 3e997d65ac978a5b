package dev.nlspec.draft;

/** A small out-of-tree module, written to have one case of each thing that a draft reads. */
final class Lamp {
  static final String HEADER =
      """
      #define LAMP_GENL_NAME "lamp"
      #define LAMP_GENL_VERSION 2
      #define LAMP_NAME_LEN 16
      enum {
        LAMP_CMD_UNSPEC,
        LAMP_CMD_GET, /* Read a lamp. */
        LAMP_CMD_SET,
        LAMP_CMD_BLOWN,
        LAMP_CMD_SPARE,
        __LAMP_CMD_MAX,
      };
      enum {
        LAMP_ATTR_UNSPEC,
        LAMP_ATTR_ID, /* The lamp's number. */
        LAMP_ATTR_NAME,
        LAMP_ATTR_LEVEL,
        LAMP_ATTR_PEER,
        LAMP_ATTR_ON,
        LAMP_ATTR_STATS = 8,
        LAMP_ATTR_BULBS,
        LAMP_ATTR_TAG,
        LAMP_ATTR_LEVEL_MAX,
        __LAMP_ATTR_MAX,
      };
      #define LAMP_ATTR_MAX (__LAMP_ATTR_MAX - 1)
      enum lamp_stats {
        LAMP_STATS_HOURS = 1,
        LAMP_STATS_PAD,
      };
      #define LAMP_BULB_WATTS 1
      #define LAMP_BULB_TINT 2
      """;

  static final String CODE =
      """
      #include <linux/lamp.h>
      static struct genl_family lamp_family;
      static const struct nla_policy lamp_policy[LAMP_ATTR_MAX + 1] = {
        [LAMP_ATTR_ID] = { .type = NLA_U32 },
        [LAMP_ATTR_NAME] = { .type = NLA_NUL_STRING, .len = LAMP_NAME_LEN - 1 },
        [LAMP_ATTR_LEVEL] = NLA_POLICY_RANGE(NLA_U8, 1, 100),
        [LAMP_ATTR_ON] = { .type = NLA_FLAG },
      };
      static const struct genl_multicast_group lamp_groups[] = { { .name = "faults" } };

      static void put_stats(struct sk_buff *skb, int type) {
        struct nlattr *nest = nla_nest_start(skb, type);
        nla_put_u64_64bit(skb, LAMP_STATS_HOURS, 1, LAMP_STATS_PAD);
        nla_nest_end(skb, nest);
      }
      static void fill(struct sk_buff *skb, u8 cmd) {
        struct nlattr *list, *one;
        int i;
        genlmsg_put(skb, 0, 0, &lamp_family, 0, cmd);
        for (i = 0; i < 3; i++) {
          if (i == 2) {
            nla_put_u32(skb, LAMP_ATTR_ID, i);
            break;
          }
        }
        switch (cmd) {
        case LAMP_CMD_BLOWN:
          nla_put_in_addr(skb, LAMP_ATTR_PEER, 0);
          break;
        default:
          put_stats(skb, LAMP_ATTR_STATS);
          list = nla_nest_start(skb, LAMP_ATTR_BULBS);
          for (i = 0; i < 3; i++) {
            one = nla_nest_start(skb, i + 1);
            nla_put_s16(skb, LAMP_BULB_TINT, 0);
            nla_put_u16(skb, LAMP_BULB_WATTS, 0);
            nla_nest_end(skb, one);
          }
          nla_nest_end(skb, list);
          for (i = 0; i < 3; i++)
            nla_put_string(skb, LAMP_ATTR_TAG, "");
        }
      }
      void lamp_blown(struct sk_buff *msg) {
        fill(msg, LAMP_CMD_BLOWN);
        genlmsg_multicast(&lamp_family, msg, 0, 0, GFP_KERNEL);
      }
      static int lamp_get(struct sk_buff *skb, struct genl_info *info) {
        struct sk_buff *msg = find(nla_get_u32(info->attrs[LAMP_ATTR_ID]));
        fill(msg, LAMP_CMD_GET);
        return genlmsg_reply(msg, info);
      }
      static int lamp_dump(struct sk_buff *skb, struct netlink_callback *cb) {
        fill(skb, LAMP_CMD_GET);
        return 0;
      }
      static int lamp_set(struct sk_buff *skb, struct genl_info *info) {
        return set(nla_get_u8(info->attrs[LAMP_ATTR_LEVEL]), !!info->attrs[LAMP_ATTR_ON],
                   nla_data(info->attrs[LAMP_ATTR_NAME]));
      }
      #define LAMP_OP(_cmd, _doit) { .cmd = _cmd, .doit = _doit, .flags = GENL_ADMIN_PERM }
      static const struct genl_small_ops lamp_ops[] = {
        { .cmd = LAMP_CMD_GET, .doit = lamp_get, .dumpit = lamp_dump,
          .validate = GENL_DONT_VALIDATE_DUMP },
        LAMP_OP(LAMP_CMD_SET, lamp_set),
      };
      static struct genl_family lamp_family = {
        .name = LAMP_GENL_NAME,
        .version = LAMP_GENL_VERSION,
        .maxattr = LAMP_ATTR_MAX,
        .policy = lamp_policy,
        .small_ops = lamp_ops,
        .mcgrps = lamp_groups,
      };
      """;

  private Lamp() {}
}
