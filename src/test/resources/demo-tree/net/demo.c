#include <linux/demo.h>

#define DEMO_MOST (BIT(4) | GENMASK(2, 0))
#define PUT_LIMIT(name, v) nla_put_u32(skb, DEMO_A_LIMITS_##name, (v))
#define DEMO_OP(c, f) { .cmd = c, .doit = f }

struct pump {
	u32 index;
	__be16 port;
	struct { int low, high; } limits;
	char label[DEMO_NAME_LEN];
};

static const struct nla_policy limits_policy[] = {
	[DEMO_A_LIMITS_LOW] = NLA_POLICY_RANGE(NLA_U32, 1, DEMO_MOST),
	[DEMO_A_LIMITS_HIGH] = { .type = NLA_U32 },
};

static const struct nla_policy policy[DEMO_A_MAX + 1] = {
	[DEMO_A_INDEX] = { .type = NLA_U32 },
	[DEMO_A_LABEL] = { .type = NLA_NUL_STRING, .len = DEMO_NAME_LEN - 1 },
	[DEMO_A_STATE] = NLA_POLICY_MAX(NLA_U8, DEMO_STATE_BUSY),
	[DEMO_A_LIMITS] = NLA_POLICY_NESTED(limits_policy),
	[DEMO_A_HEAD] = NLA_POLICY_EXACT_LEN(sizeof(struct demo_head)),
};

static int put_port(struct sk_buff *skb, int id, struct pump *pump)
{
	return pump->port ? nla_put_be16(skb, id, pump->port) : 0;
}

static int demo_get(struct sk_buff *skb, struct genl_info *info)
{
	struct nlattr *nest, *attr;
	struct demo_head head;
	struct pump *pump;
	int rem;

	if (GENL_REQ_ATTR_CHECK(info, DEMO_A_INDEX))
		return -EINVAL;
	pump = find(nla_get_u32(info->attrs[DEMO_A_INDEX]));
	nlmsg_for_each_attr(attr, info->nlhdr, GENL_HDRLEN, rem) {
		switch (nla_type(attr)) {
		case DEMO_A_STATE:
			filter(nla_get_u8(attr));
			break;
		default:
			continue;
		}
	}
	nest = nla_nest_start(skb, DEMO_A_LIMITS);
	if (PUT_LIMIT(LOW, pump->limits.low) || PUT_LIMIT(HIGH, pump->limits.high))
		goto full;
	nla_nest_end(skb, nest);
#ifdef CONFIG_LABELS
	nla_put_string(skb, DEMO_A_LABEL, pump->label);
#else
	nla_put_string(skb, DEMO_A_LABEL, "none");
#endif
	nla_put(skb, DEMO_A_HEAD, sizeof(head), &head);
	return put_port(skb, DEMO_A_PORT, pump);
full:
	return -EMSGSIZE;
}

static int demo_set(struct sk_buff *skb, struct genl_info *info)
{
	struct nlattr *tb[DEMO_A_LIMITS_HIGH + 1], **attrs = info->attrs;
	int err;

	if (!attrs[DEMO_A_LIMITS] || (!attrs[DEMO_A_INDEX] && !attrs[DEMO_A_LABEL]))
		return -EINVAL;
	err = nla_parse_nested(tb, DEMO_A_LIMITS_HIGH, attrs[DEMO_A_LIMITS], limits_policy, NULL);
	if (err < 0)
		return err;
	for (int i = 0; i < 2; i++)
		do { settle(); } while (busy());
	return tb[DEMO_A_LIMITS_LOW] ? set((int)nla_get_u32(tb[DEMO_A_LIMITS_LOW])) : -EINVAL;
}

static const struct genl_small_ops ops[] = {
	{ .cmd = DEMO_CMD_GET, .doit = demo_get, .dumpit = demo_get },
	DEMO_OP(DEMO_CMD_SET, demo_set),
};

struct genl_family demo_family __ro_after_init = {
	.name = DEMO_FAMILY_NAME,
	.version = DEMO_FAMILY_VERSION,
	.maxattr = DEMO_A_MAX,
	.policy = policy,
	.small_ops = ops,
	.n_small_ops = ARRAY_SIZE(ops),
};
