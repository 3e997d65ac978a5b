#include <assert.h>
#include <stddef.h>

#include "shop-user.h"
#include "ynl.h"

/* The bits, the lengths and the counts come first, and then the members in the order of the list. */
_Static_assert(offsetof(struct shop_set_req, _len.label) == 4, "");
_Static_assert(offsetof(struct shop_set_req, _count.parts) == 8, "");
_Static_assert(offsetof(struct shop_set_req, id) == 12, "");
_Static_assert(offsetof(struct shop_spot, bin) < offsetof(struct shop_spot, shelf), "");
_Static_assert(SHOP_MOST == 9, "");

static struct ynl_sock sock = { .family_id = 0x20 };

static struct ynl_string **words(int n)
{
	struct ynl_string **all = calloc(n, sizeof(*all));

	for (int i = 0; i < n; i++) {
		all[i] = calloc(1, sizeof(**all) + 2);
		all[i]->len = 1;
		all[i]->str[0] = 'a' + i;
	}
	return all;
}

static struct shop_part *parts(void)
{
	struct shop_part *two = shop_part_alloc(2);

	shop_part_set_name(&two[1], "leg");
	return two;
}

static void set(void)
{
	struct shop_set_req *req = shop_set_req_alloc();

	shop_set_req_set_id(req, 0x707);
	shop_set_req_set_label(req, "replaced");
	shop_set_req_set_label(req, req->label + 6);
	__shop_set_req_set_parts(req, parts(), 2);
	__shop_set_req_set_parts(req, parts(), 2);
	assert(shop_set(&sock, req) == 0);
	shop_set_req_free(req);
}

static void round_trip(void)
{
	struct shop_get_req *req = shop_get_req_alloc();
	struct shop_box inner = { ._len.note = 2, .note = strdup("in") };
	struct shop_get_rsp *rsp;

	shop_get_req_set_colour(req, SHOP_COLOUR_RED);
	shop_get_req_set_default_(req);
	shop_get_req_set_size(req, &(__u32){ 3 }, 4);
	shop_get_req_set_prices(req, (__u16[]){ 4, 5, 6 }, 3);
	shop_get_req_set_mask(req, &(struct nla_bitfield32){ 1, 3 });
	__shop_get_req_set_aliases(req, words(9), 9);
	__shop_get_req_set_blobs(req, words(2), 2);
	__shop_get_req_set_parts(req, parts(), 2);
	__shop_get_req_set_codes(req, (void *)strdup("wxyz"), 2);
	shop_get_req_set_box_note(req, "out");
	req->box._present.lid = req->box.lid._present.box = 1;
	req->box.lid.box = &inner;
	shop_get_req_set_place_load(req, -2);
	req->place.shelf = 7;
	req->place.bin = 8;
	rsp = shop_get(&sock, req);
	shop_get_req_free(req);

	assert(!rsp->_present.id && !rsp->label && rsp->_present.colour && rsp->_present.default_);
	assert(rsp->_len.size == 4 && rsp->size->w == 3 && rsp->size->h == 0);
	assert(rsp->_count.prices == 3 && rsp->prices[2] == 6 && rsp->mask.selector == 3);
	assert(rsp->_count.aliases == 9 && rsp->aliases[8]->len == 1 && !strcmp(rsp->aliases[8]->str, "i"));
	assert(rsp->_count.blobs == 2 && rsp->blobs[1]->len == 1 && rsp->blobs[1]->str[0] == 'b');
	assert(rsp->_count.parts == 2 && rsp->parts[1].idx == 1 && rsp->parts[1]._len.name == 3);
	assert(rsp->_count.codes == 2 && rsp->codes[1][1] == 'z');
	assert(!strcmp(rsp->box.note, "out") && !strcmp(rsp->box.lid.box->note, "in"));
	assert(rsp->place.shelf == 7 && rsp->place.bin == 8 && rsp->place.load == -2);
	shop_get_rsp_free(rsp);
}

static void from_the_kernel(void)
{
	static struct ynl_sock other;
	struct nlmsghdr *reply = ynl_gemsg_start_req(&other, 0x20, SHOP_CMD_GET, 1);
	const struct ynl_ntf_info *info = &ynl_shop_family.ntf_info[SHOP_CMD_SOLD];
	struct shop_sold *sold = calloc(1, info->alloc_sz);
	struct shop_get_list *list;

	ynl_attr_put_str(reply, SHOP_A_ITEM_LABEL, "first");
	ynl_attr_put_str(reply, SHOP_A_ITEM_LABEL, "last");
	ynl_attr_put_u8(reply, 99, 1);
	ynl_attr_put(reply, SHOP_A_ITEM_PLACE, "", 0);
	sock.reply = reply;
	list = shop_get_dump(&sock);
	assert(!strcmp(list->obj.label, "last") && list->obj._len.label == 4);
	shop_get_list_free(list);

	assert(info->cb(reply, &(struct ynl_parse_arg){ &sold->obj, &sock, info->policy }) == YNL_PARSE_CB_OK);
	assert(!strcmp(sold->obj.label, "last"));
	info->free(sold);
	assert(ynl_shop_family.ntf_info[SHOP_CMD_CHANGED].alloc_sz == sizeof(struct shop_get_ntf));

	ynl_attr_put_u32(reply, SHOP_A_ITEM_ID, 1);
	assert(!shop_get_dump(&sock) && !strcmp(sock.error, "id"));
}

int main(void)
{
	set();
	round_trip();
	from_the_kernel();
	assert(!strcmp(shop_op_str(SHOP_CMD_SOLD), "sold") && !shop_op_str(-1));
	assert(!strcmp(shop_colour_str(SHOP_COLOUR_BLUE), "blue") && !shop_colour_str(1));
	assert(!strcmp(shop_perks_str(SHOP_PERKS_FRESH), "fresh") && !shop_perks_str(0));
	return 0;
}
