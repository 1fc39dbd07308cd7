// Usage: calculator <<<'1 2 + 4 max'
// Works out a sum in reverse Polish notation, with a table from each operator to a lambda.
#include <cstdlib>
#include <iostream>
#include <string>
#include <vector>

#include "operators.hpp" // fksgen operators.yaml -o operators.hpp

namespace operators = calculator::operators;

// The same lookup works at compile time.
static_assert(operators::get("max")(2, 3) == 3 && !operators::contains("mix"));

static int refuse(const std::string &why)
{
    std::cerr << "calculator: " << why << "; give numbers, and any of";
    for (std::int32_t i = 0; i < std::int32_t{operators::count}; i++)
        std::cerr << ' ' << operators::key(i);
    std::cerr << '\n';
    return EXIT_FAILURE;
}

int main()
{
    std::vector<double> stack;
    for (std::string word; std::cin >> word;) {
        if (const auto apply = operators::get(word)) {
            if (stack.size() < 2)
                return refuse(word + " needs two numbers before it");
            const double right = stack.back();
            stack.pop_back();
            stack.back() = apply(stack.back(), right);
        } else {
            char *end = nullptr;
            stack.push_back(std::strtod(word.c_str(), &end));
            if (*end != '\0')
                return refuse(word + " is unknown");
        }
    }
    if (stack.size() != 1)
        return refuse("the sum must leave one number");
    std::cout << stack.back() << '\n';
}
