// Times LEMON's network simplex on the problem in a file that peers.ts wrote. Prints milliseconds and the total.
// Building the graph is not timed. LEMON wants whole numbers, and the families' costs have two decimals at most.
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <fstream>
#include <string>
#include <vector>

int main(int, char** arguments) {
  std::ifstream file(arguments[1], std::ios::binary);
  auto next = [&] {
    double number;
    file.read(reinterpret_cast<char*>(&number), sizeof number);
    return number;
  };
  const int rows = next(), columns = next();

  lemon::SmartDigraph graph;
  lemon::SmartDigraph::NodeMap<long long> supply(graph);
  lemon::SmartDigraph::ArcMap<long long> cost(graph);
  for (int line = 0; line < rows + columns; line++) {
    const auto node = graph.addNode();
    supply[node] = line < rows ? next() : -next();
  }
  for (int row = 0; row < rows; row++) {
    for (int column = 0; column < columns; column++) {
      const auto arc = graph.addArc(graph.nodeFromId(row), graph.nodeFromId(rows + column));
      cost[arc] = std::llround(next() * 100);
    }
  }

  std::vector<double> times;
  double total = 0;
  for (int repeat = 0; repeat < std::stoi(arguments[2]); repeat++) {
    const auto start = std::chrono::steady_clock::now();
    lemon::NetworkSimplex<lemon::SmartDigraph, long long> simplex(graph);
    simplex.supplyMap(supply).costMap(cost).run();
    times.push_back(std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
    total = simplex.totalCost() / 100.0;
  }
  std::sort(times.begin(), times.end());
  std::printf("%f %f\n", times[times.size() / 2], total);
}
