export type TransferFailure =
  'cancelled' | 'refused' | 'timeout' | 'damaged' | 'protocol' | 'too-large' | 'disconnected';

/** Why a transfer failed. The message is for people, and `reason` for programs. */
export class TransferError extends Error {
  override readonly name = 'TransferError';
  readonly reason: TransferFailure;

  constructor(reason: TransferFailure, message: string, options?: ErrorOptions) {
    super(message, options);
    this.reason = reason;
  }
}

export function cancelledByHost(): TransferError {
  return new TransferError('cancelled', 'The host cancelled the transfer.');
}

/** Nothing more may be sent: a command line would take the file's contents for commands. */
export function hostHasLeft(): TransferError {
  return new TransferError('cancelled', "The host's program ended before the transfer did.");
}

export function tooLarge(name: string): TransferError {
  return new TransferError('too-large', `${name} is too large: the limit is 256 MB.`);
}
