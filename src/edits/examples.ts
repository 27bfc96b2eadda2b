/** The files in examples/, in the order in which they are offered. */
export const EXAMPLES = [
  { file: 'one-bloom.graph', label: 'One Bloom', description: 'an odd cycle on a stem; start here' },
  { file: 'nested-blooms.graph', label: 'Nested Blooms', description: 'one bloom embedded in another' },
  { file: 'figure-8.graph', label: 'Figure 8', description: 'from Peterson and Loui’s paper' },
  { file: 'petersen.graph', label: 'Petersen Graph', description: 'one path short of a perfect matching' },
  { file: 'room-mates.graph', label: 'Room-mates', description: 'pairing people: who is left over, and why' },
  {
    file: 'doubles.graph',
    label: 'Doubles Partners',
    description: 'weights: the best pairs, not only the most',
  },
] as const;
