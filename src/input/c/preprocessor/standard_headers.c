#include "input/c/preprocessor/standard_headers.h"

/* The headers of C23, without their ".h". C++ also has them with a "c" in front, as in <cstdio>. */
static const char c_headers[] =
    "assert\ncomplex\nctype\nerrno\nfenv\nfloat\ninttypes\niso646\nlimits\nlocale\nmath\n"
    "setjmp\nsignal\nstdalign\nstdarg\nstdatomic\nstdbit\nstdbool\nstdckdint\nstddef\nstdint\n"
    "stdio\nstdlib\nstdnoreturn\nstring\ntgmath\nthreads\ntime\nuchar\nwchar\nwctype\n";

/* The other headers of C++23. */
static const char cxx_headers[] =
    "algorithm\nany\narray\natomic\nbarrier\nbit\nbitset\ncharconv\nchrono\ncodecvt\ncompare\n"
    "complex\nconcepts\ncondition_variable\ncoroutine\ndeque\nexception\nexecution\nexpected\n"
    "filesystem\nflat_map\nflat_set\nformat\nforward_list\nfstream\nfunctional\nfuture\n"
    "generator\ninitializer_list\niomanip\nios\niosfwd\niostream\nistream\niterator\nlatch\n"
    "limits\nlist\nlocale\nmap\nmdspan\nmemory\nmemory_resource\nmutex\nnew\nnumbers\nnumeric\n"
    "optional\nostream\nprint\nqueue\nrandom\nranges\nratio\nregex\nscoped_allocator\n"
    "semaphore\nset\nshared_mutex\nsource_location\nspan\nspanstream\nsstream\nstack\n"
    "stacktrace\nstdexcept\nstdfloat\nstop_token\nstreambuf\nstring\nstring_view\nstrstream\n"
    "syncstream\nsystem_error\nthread\ntuple\ntype_traits\ntypeindex\ntypeinfo\nunordered_map\n"
    "unordered_set\nutility\nvalarray\nvariant\nvector\nversion\n";

bool standard_header_is_named(struct span name)
{
    if (span_ends(name, ".h"))
        return span_has_line(span_of(c_headers), span_take(name, name.len - strlen(".h")));
    return span_has_line(span_of(cxx_headers), name) ||
           (span_starts(name, "c") && span_has_line(span_of(c_headers), span_drop(name, 1)));
}
