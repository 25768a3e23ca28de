/* The processor time that Linux's control groups allow this process, as a container's limit does. */
#ifndef RELSYM_QUOTA_H
#define RELSYM_QUOTA_H

#include "relsym_platform.h"
#include <stdio.h>

#define RS_PATH 1024

RS_SET_UP FILE *rs_open_in(const char *folder, const char *name) {
    char path[2 * RS_PATH + 32];
    return snprintf(path, sizeof path, "%s/%s", folder, name) < (int)sizeof path ? fopen(path, "r") : NULL;
}

RS_SET_UP int rs_read_pair(const char *folder, const char *name, long long *first, long long *second) {
    FILE *file = rs_open_in(folder, name);
    const int count = file ? fscanf(file, "%lld %lld", first, second) : 0;
    if (file) fclose(file);
    return count;
}

/* In processors. No limit is written "max" in version 2, and -1 in version 1. */
RS_SET_UP double rs_quota_of_group(const char *folder) {
    long long quota = 0, period = 0, unused;
    if (rs_read_pair(folder, "cpu.max", &quota, &period) < 2) {
        rs_read_pair(folder, "cpu.cfs_quota_us", &quota, &unused);
        rs_read_pair(folder, "cpu.cfs_period_us", &period, &unused);
    }
    return quota > 0 && period > 0 ? (double)quota / (double)period : INFINITY;
}

RS_SET_UP int rs_lists_cpu(const char *names) {
    char padded[RS_PATH + 3];
    return snprintf(padded, sizeof padded, ",%s,", names) > 0 && strstr(padded, ",cpu,");
}

/* The least quota of a group and of those above it, as far up as any mount shows them. */
RS_SET_UP double rs_quota_along(const char *process, const char *group, int unified) {
    char line[4 * RS_PATH], root[RS_PATH], point[RS_PATH], type[32], options[RS_PATH], folder[2 * RS_PATH];
    double least = INFINITY;
    FILE *mounts = rs_open_in(process, "mountinfo");
    while (mounts && fgets(line, sizeof line, mounts)) {
        const char *tail = strstr(line, " - ");
        if (!tail || sscanf(line, "%*s %*s %*s %1023s %1023s", root, point) < 2) continue;
        if (sscanf(tail, " - %31s %*s %1023s", type, options) < 2) continue;
        if (unified ? strcmp(type, "cgroup2") != 0 : strcmp(type, "cgroup") || !rs_lists_cpu(options)) continue;
        /* A container mounts its own group as the top. */
        const size_t hidden = strcmp(root, "/") ? strlen(root) : 0;
        const int inside = !strncmp(group, root, hidden) && (group[hidden] == '/' || !group[hidden]);
        snprintf(folder, sizeof folder, "%s%s", point, inside ? group + hidden : "");
        for (char *end = folder + strlen(folder); end && end >= folder + strlen(point); end = strrchr(folder, '/')) {
            *end = 0;
            least = fmin(least, rs_quota_of_group(folder));
        }
    }
    if (mounts) fclose(mounts);
    return least;
}

/* `process` is a folder such as /proc/self. The quota is infinite where none is set or can be read. */
RS_SET_UP double rs_processor_quota(const char *process) {
    char line[RS_PATH];
    double least = INFINITY;
    FILE *groups = rs_open_in(process, "cgroup");
    while (groups && fgets(line, sizeof line, groups)) {
        char *controllers = strchr(line, ':'), *group = controllers ? strchr(++controllers, ':') : NULL;
        if (!group) continue;
        *group++ = 0;
        group[strcspn(group, "\n")] = 0;
        if (!*controllers || rs_lists_cpu(controllers)) least = fmin(least, rs_quota_along(process, group, !*controllers));
    }
    if (groups) fclose(groups);
    return least;
}

#endif
