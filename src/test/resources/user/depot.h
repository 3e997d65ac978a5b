#include <linux/types.h>

struct axle {
	__u32 count;
};

enum {
	DEPOT_CMD_NEW,
	DEPOT_CMD_GET,
};

enum {
	DPA_CART_UNSPEC,
	DPA_CART_KIND,
	DPA_CART_FUEL,
	DPA_CART_BODY,
	DPA_CART_ENGINE,
	DPA_CART_SPARE,
	DPA_CART_NOT_IN_THE_SPEC,
	DPA_CART_WEIGHT,
};
