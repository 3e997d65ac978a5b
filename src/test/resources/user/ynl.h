/*
 * Stands in for libynl in the tests. It has no socket: each request is printed, and comes back as
 * its own reply unless the test has set another.
 */
#include <linux/genetlink.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { YNL_PARSE_CB_ERROR = -1, YNL_PARSE_CB_OK = 1 };
/* The low four bits are the length that a payload must have. */
enum {
	YNL_PT_U8 = 1, YNL_PT_U16 = 2, YNL_PT_U32 = 4, YNL_PT_U64 = 8, YNL_PT_BITFIELD32 = 0x18,
	YNL_PT_UINT = 0x10, YNL_PT_FLAG = 0x20, YNL_PT_NUL_STR = 0x30, YNL_PT_BINARY = 0x40,
	YNL_PT_NEST = 0x50, YNL_PT_SUBMSG = 0x60, YNL_PT_IGNORE = 0x70, YNL_PT_REJECT = 0x80,
};
#define YNL_LIST_END ((void *)8)

struct ynl_policy_nest { const struct ynl_policy_attr *table; unsigned max_attr; };
struct ynl_policy_attr {
	const char *name;
	const struct ynl_policy_nest *nest;
	int type, len, is_submsg, is_selector, selector_type;
};
struct ynl_parse_arg { void *data; struct ynl_sock *ys; const struct ynl_policy_nest *rsp_policy; };
typedef int parser(const struct nlmsghdr *, struct ynl_parse_arg *);
struct ynl_req_state { parser *cb; unsigned rsp_cmd; struct ynl_parse_arg yarg; };
struct ynl_dump_state { parser *cb; unsigned rsp_cmd; struct ynl_parse_arg yarg; size_t alloc_sz; void *first; };
struct ynl_ntf_info { parser *cb; void (*free)(void *); size_t alloc_sz; const struct ynl_policy_nest *policy; };
struct ynl_family {
	const char *name;
	const struct ynl_ntf_info *ntf_info;
	int ntf_info_size, hdr_len, is_classic, classic_id;
};
struct ynl_string { unsigned len; char str[]; };
struct ynl_sock {
	const struct ynl_policy_nest *req_policy;
	const struct nlmsghdr *reply;
	const char *error;
	int family_id, req_hdr_len;
	union { struct nlmsghdr nlh; char bytes[4096]; } sent;
};

#define MOCK static inline __attribute__((unused))
typedef const struct nlattr *attr_t;

#define ynl_nlmsg_data_offset(m, skip) ((char *)(m) + NLMSG_HDRLEN + (skip))
#define ynl_nlmsg_data(m) ynl_nlmsg_data_offset(m, 0)
#define ynl_nlmsg_data_len(m) ((m)->nlmsg_len - NLMSG_HDRLEN)
#define ynl_attr_type(a) ((a)->nla_type & 0x3fff)
#define ynl_attr_data(a) ((char *)(a) + 4)
#define ynl_attr_data_len(a) ((a)->nla_len - 4u)
#define ynl_attr_data_end(a) ((char *)(a) + (a)->nla_len)
#define __ynl_attr_put_overflow(m, size) ((m)->nlmsg_len + (size) > 4000)

MOCK attr_t before(const char *end, const char *at) { return at + 4 <= end ? (attr_t)at : NULL; }
#define ynl_attr_first(at, len, skip) before((char *)(at) + (len), (char *)(at) + NLA_ALIGN(skip))
#define ynl_attr_next(end, a) before(end, (char *)(a) + NLA_ALIGN((a)->nla_len))
#define EACH(a, at, len, skip) \
	for (a = ynl_attr_first(at, len, skip); a; a = ynl_attr_next((char *)(at) + (len), a))
#define ynl_attr_for_each(a, m, skip) EACH(a, m, (m)->nlmsg_len, NLMSG_HDRLEN + (skip))
#define ynl_attr_for_each_nested_off(a, in, skip) EACH(a, in, (in)->nla_len, 4 + (skip))

MOCK int __ynl_attr_validate(struct ynl_parse_arg *arg, attr_t a, unsigned id)
{
	const struct ynl_policy_attr *rule = &arg->rsp_policy->table[id];
	unsigned len = rule->len + (rule->type & 15);

	if (id <= arg->rsp_policy->max_attr && rule->type && (!len || len == ynl_attr_data_len(a)))
		return 0;
	arg->ys->error = rule->name;
	return -1;
}
#define ynl_attr_validate(arg, a) __ynl_attr_validate(arg, a, ynl_attr_type(a))
#define ynl_submsg_failed(arg, name, selector) ((arg)->ys->error = name " lacks " selector, -1)

MOCK void *ynl_nlmsg_put_extra_header(struct nlmsghdr *m, size_t size)
{
	m->nlmsg_len += NLA_ALIGN(size);
	return (char *)m + m->nlmsg_len - NLA_ALIGN(size);
}

MOCK struct nlattr *ynl_attr_put(struct nlmsghdr *m, unsigned id, const void *data, size_t size)
{
	struct nlattr *a = ynl_nlmsg_put_extra_header(m, 4 + size);

	*a = (struct nlattr){ 4 + size, id };
	memcpy(a + 1, data, size);
	return a;
}
#define ynl_attr_put_str(m, id, text) ynl_attr_put(m, id, text, strlen(text) + 1)
#define ynl_attr_nest_start(m, id) ynl_attr_put(m, (id) | NLA_F_NESTED, "", 0)
#define ynl_attr_nest_end(m, a) ((a)->nla_len = (char *)(m) + (m)->nlmsg_len - (char *)(a))

#define NUMBER(word, type) \
	MOCK void ynl_attr_put_##word(struct nlmsghdr *m, unsigned id, type n) { ynl_attr_put(m, id, &n, sizeof(n)); } \
	MOCK type ynl_attr_get_##word(attr_t a) { type n; return *(type *)memcpy(&n, a + 1, sizeof(n)); }
NUMBER(u8, __u8) NUMBER(u16, __u16) NUMBER(u32, __u32) NUMBER(u64, __u64) NUMBER(uint, __u64)
NUMBER(s8, __s8) NUMBER(s16, __s16) NUMBER(s32, __s32) NUMBER(s64, __s64) NUMBER(sint, __s64)

MOCK struct nlmsghdr *ynl_msg_start_req(struct ynl_sock *ys, unsigned type, unsigned flags)
{
	memset(&ys->sent, 0, sizeof(ys->sent));
	ys->sent.nlh = (struct nlmsghdr){ NLMSG_HDRLEN, type, flags, 0, 0 };
	return &ys->sent.nlh;
}
#define ynl_msg_start_dump(ys, type) ynl_msg_start_req(ys, type, NLM_F_DUMP)

MOCK struct nlmsghdr *generic(struct nlmsghdr *m, int cmd, int version)
{
	*(struct genlmsghdr *)ynl_nlmsg_put_extra_header(m, 4) = (struct genlmsghdr){ cmd, version, 0 };
	return m;
}
#define ynl_gemsg_start_req(ys, type, cmd, version) generic(ynl_msg_start_req(ys, type, 0), cmd, version)
#define ynl_gemsg_start_dump(ys, type, cmd, version) generic(ynl_msg_start_dump(ys, type), cmd, version)

MOCK int ynl_exec(struct ynl_sock *ys, struct nlmsghdr *m, struct ynl_req_state *state)
{
	printf("type %x flags %x:", m->nlmsg_type, m->nlmsg_flags);
	for (unsigned i = NLMSG_HDRLEN; i < m->nlmsg_len; i++)
		printf(i % 4 ? "%02x" : " %02x", ((unsigned char *)m)[i]);
	puts("");
	return state->cb ? state->cb(ys->reply ? ys->reply : m, &state->yarg) : 0;
}

/* A dump has one element, whose object follows the pointer to the next. */
MOCK int ynl_exec_dump(struct ynl_sock *ys, struct nlmsghdr *m, struct ynl_dump_state *dump)
{
	struct ynl_req_state one = { dump->cb, dump->rsp_cmd, dump->yarg };

	dump->first = calloc(1, dump->alloc_sz);
	*(void **)dump->first = YNL_LIST_END;
	one.yarg.data = (char *)dump->first + 8;
	return ynl_exec(ys, m, &one);
}
