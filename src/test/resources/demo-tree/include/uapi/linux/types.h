#ifndef _TYPES_H
#define _TYPES_H
typedef unsigned char __u8;
typedef unsigned short __u16;
typedef unsigned int __u32;
typedef int __s32;
typedef __u16 __be16;
#endif
