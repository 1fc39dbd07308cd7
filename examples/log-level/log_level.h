/* A header that the program already has. It knows nothing of fksgen. */
#ifndef LOG_LEVEL_H
#define LOG_LEVEL_H

enum log_level {
    LEVEL_DEBUG = 10,
    LEVEL_INFO = 20,
    LEVEL_WARNING = 30,
    LEVEL_WARN = LEVEL_WARNING,
    LEVEL_ERROR = 40
};

#endif
