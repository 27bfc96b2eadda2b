// Usage: lemon OBJECTIVE FILE. Times LEMON on a file of problemFile.ts, and reports as weightedDriver.ts does.
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <fstream>
#include <string>
#include <vector>

using Graph = lemon::SmartGraph;
using Weights = Graph::EdgeMap<long long>;

template <class Item>
static std::vector<Item> take(std::ifstream& file, size_t count) {
  std::vector<Item> items(count);
  file.read(reinterpret_cast<char*>(items.data()), count * sizeof(Item));
  return items;
}

static void load(const char* name, Graph& graph, Weights& weights) {
  std::ifstream file(name, std::ios::binary);
  auto counts = take<int>(file, 2);
  auto arcWeights = take<double>(file, counts[1]);
  auto offsets = take<int>(file, counts[0] + 1);
  auto neighbors = take<int>(file, counts[1]);
  graph.reserveNode(counts[0]);
  graph.reserveEdge(counts[1] / 2);
  for (int v = 0; v < counts[0]; v++) graph.addNode();
  for (int v = 0; v < counts[0]; v++) {
    for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      if (neighbors[arc] < v) continue;
      weights.set(graph.addEdge(graph.nodeFromId(v), graph.nodeFromId(neighbors[arc])), arcWeights[arc]);
    }
  }
}

static long peakBytes() {
  std::ifstream status("/proc/self/status");
  long peakKiB = 0;
  for (std::string word; status >> word;) {
    if (word == "VmHWM:") status >> peakKiB;
  }
  return peakKiB * 1024;
}

int main(int, char** words) {
  std::string objective = words[1];
  Graph graph;
  Weights weights(graph);
  load(words[2], graph, weights);

  // LEMON is made to put pairs first by a bonus on every edge that outweighs any total.
  long long heaviest = 0;
  for (Graph::EdgeIt edge(graph); edge != lemon::INVALID; ++edge) heaviest = std::max(heaviest, std::abs(weights[edge]));
  long long bonus = objective == "max-weight" ? 0 : (heaviest + 1) * (graph.nodeNum() + 1);
  long long sign = objective == "pairs-min-weight" ? -1 : 1;
  for (Graph::EdgeIt edge(graph); edge != lemon::INVALID; ++edge) weights[edge] = bonus + sign * weights[edge];

  auto start = std::chrono::steady_clock::now();
  lemon::MaxWeightedMatching<Graph, Weights> matching(graph, weights);
  matching.run();
  double ms = std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();

  long long total = 0;
  for (Graph::EdgeIt edge(graph); edge != lemon::INVALID; ++edge) {
    if (matching.matching(edge)) total += sign * (weights[edge] - bonus);
  }
  std::printf("{\"ms\":%.3f,\"size\":%d,\"total\":%lld,\"peakBytes\":%ld}\n", ms, matching.matchingSize(), total,
              peakBytes());
}
