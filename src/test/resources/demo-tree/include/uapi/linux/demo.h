#ifndef _DEMO_H
#define _DEMO_H
#include <linux/types.h>

#define DEMO_FAMILY_NAME "demo"
#define DEMO_FAMILY_VERSION 1
#define DEMO_NAME_LEN (4 * 4) /* with its NUL */

/**
 * enum demo_state - what a pump is doing
 * @DEMO_STATE_IDLE: it waits for
 *	the next order
 * @DEMO_STATE_BUSY: it runs; see &struct demo_head and %DEMO_NAME_LEN
 *
 * A pump starts idle.
 */
enum demo_state {
	DEMO_STATE_IDLE,
	DEMO_STATE_BUSY,
};

/* Comes before the attributes. */
struct demo_head {
	__u8 family;	/* always 0 */
	__u8 label[3];
	__be16 port, peer;
	__s32 drift;	// in litres
};

enum {
	DEMO_A_UNSPEC,
	DEMO_A_INDEX,	/* u32: which pump */
	/* Where it listens. */
	DEMO_A_PORT,
#define DEMO_A_PORT DEMO_A_PORT
	DEMO_A_LABEL,
	DEMO_A_STATE,
	DEMO_A_LIMITS,	/* nest of DEMO_A_LIMITS_*,
			 * at most once */
	DEMO_A_HEAD = 8,
	__DEMO_A_MAX,
	DEMO_A_MAX = __DEMO_A_MAX - 1
};

enum {
	DEMO_A_LIMITS_LOW = 1,
	DEMO_A_LIMITS_HIGH,
};

enum {
	DEMO_CMD_GET = 1,
	DEMO_CMD_SET,
};
#endif
