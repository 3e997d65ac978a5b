/*
 * Preloaded by LimitsIT. A write to a file below $ACCIDENT_IN gets half done; then the process is
 * killed if $ACCIDENT is "kill", and otherwise the disk is full.
 */
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

ssize_t write(int fd, const void *data, size_t size)
{
	const char *folder = getenv("ACCIDENT_IN");
	char link[64], path[4096] = "";

	snprintf(link, sizeof(link), "/proc/self/fd/%d", fd);
	if (readlink(link, path, sizeof(path) - 1) < 0 || strncmp(path, folder, strlen(folder)))
		return syscall(SYS_write, fd, data, size);

	syscall(SYS_write, fd, data, size / 2);
	if (!strcmp(getenv("ACCIDENT"), "kill"))
		kill(getpid(), SIGKILL);
	errno = ENOSPC;
	return -1;
}
