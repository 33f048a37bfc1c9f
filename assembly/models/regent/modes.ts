// Which Regent this is, and the modes that it is in.
import { Model, Setting } from '../../ids';
import * as archive from '../../archive';
import * as settings from '../../settings';

/** The differences within the family: Display Terminal Guide, Table 1.1. */
export const enum Trait {
  /** Status line and message, attributes, line drawing, F1 to F8, line editing, auxiliary input. */
  Status = 1,
  /** Message, page and form modes, protection, character editing and local print. */
  Buffered = 2,
  /** What the 40's firmware shows: ESC B and ESC D, a fleeting status reply, and its printer port. */
  Series40 = 4,
  /** EM and STX lock and unlock, CAN tests, and a control code ends line drawing. */
  Series200 = 8,
}

export const enum Mode {
  Conversational,
  Message,
  Page,
  Form,
}

export const enum Insertion {
  Off,
  InLine,
  InPage,
}

let traits = 0;

export function traitsOf(model: Model): i32 {
  // prettier-ignore
  switch (model) {
    case Model.Regent40: return Trait.Status | Trait.Series40;
    case Model.Regent60: return Trait.Status | Trait.Series40 | Trait.Buffered;
    case Model.Regent200: return Trait.Status | Trait.Buffered | Trait.Series200;
    default: return 0;
  }
}

export function become(newTraits: i32): void {
  traits = newTraits;
}

// @inline
export function has(trait: Trait): boolean {
  return (traits & trait) != 0;
}

class Modes {
  mode: Mode = Mode.Conversational;
  insertion: Insertion = Insertion.Off;
  drawsLines: boolean = false;
  displayOff: boolean = false;
  statusLineOff: boolean = false;
  /** ATTR has been pressed, and no character since. */
  awaitsAttribute: boolean = false;
  /** Text has filled the page's last cell since the page was erased. */
  hasComeRound: boolean = false;

  get isBuffered(): boolean {
    return this.mode != Mode.Conversational;
  }

  /** Pages and forms stand still, whatever the switch says. */
  // @inline
  get scrolls(): boolean {
    return this.mode < Mode.Page && settings.isOn(Setting.AutoScroll);
  }

  archive(): void {
    archive.section('regent modes');
    const buffered = has(Trait.Buffered);
    this.mode = archive.number(this.mode, buffered ? Mode.Form : Mode.Conversational);
    this.insertion = archive.number(this.insertion, buffered ? Insertion.InPage : Insertion.Off);
    this.drawsLines = archive.flag(this.drawsLines);
    this.displayOff = archive.flag(this.displayOff);
    this.statusLineOff = archive.flag(this.statusLineOff);
    this.awaitsAttribute = archive.flag(this.awaitsAttribute);
    this.hasComeRound = archive.flag(this.hasComeRound);
  }
}

export const modes = new Modes();
