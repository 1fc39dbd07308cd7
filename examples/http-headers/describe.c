/* Usage: describe NAME...
   Says what each HTTP header is. */
#include <stdio.h>
#include <string.h>

#include "headers.h" /* fksgen headers.yaml -o headers.c --header=headers.h */

int main(int argc, char **argv)
{
    static const char *const directions[] = {"request", "response", "request and response"};
    for (int i = 1; i < argc; i++) {
        const size_t len = strlen(argv[i]);
        const struct header_info *const info = http_header_find(argv[i], len);
        if (!info) {
            printf("%s: unknown\n", argv[i]);
            continue;
        }
        const int32_t index = http_header_index(argv[i], len);
        printf("%s: %s%s%s\n", http_header_key(index, NULL), directions[info->direction],
               info->hop_by_hop ? ", hop by hop" : "",
               index == HTTP_HEADER_HOST ? ", required" : "");
    }
    return 0;
}
