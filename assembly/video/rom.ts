// A character ROM. The build makes one from each sheet of dot art in a family's roms folder.

export class Rom {
  private checksum: i32 = 0;

  /** The sheet has `count` consecutive codes from `first` on, and then the `others`. */
  constructor(
    private readonly bytes: usize,
    readonly width: i32,
    readonly height: i32,
    private readonly first: i32,
    private readonly count: i32,
    readonly others: string,
  ) {
    this.checksum = this.sum();
  }

  /** The glyph's rows, a byte to each with the leftmost dot in bit 0; or 0 if the ROM lacks it. */
  glyph(character: i32): usize {
    let index = character - this.first;
    if (u32(index) >= u32(this.count)) {
      index = 0;
      while (index < this.others.length && this.others.charCodeAt(index) != character) index++;
      if (index == this.others.length) return 0;
      index += this.count;
    }
    return this.bytes + index * this.height;
  }

  isIntact(): boolean {
    return this.sum() == this.checksum;
  }

  private sum(): i32 {
    let sum = 0;
    const size = (this.count + this.others.length) * this.height;
    for (let offset = 0; offset < size; offset++)
      sum = rotr(sum ^ load<u8>(this.bytes + offset), 1);
    return sum;
  }
}
